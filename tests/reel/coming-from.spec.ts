// The example at the head of each library's own manual, in our spelling.

import { drag, press } from "../support/mouse.ts";
import { expect, showing, test } from "./support.ts";

test("page-switch: a vertical loop with mouse and keys, and a transition of your own", async ({
  show,
  tab,
  rest,
}) => {
  await show('data-effect="custom cover" data-loop data-wheel="step" data-easing="linear"', {
    layout: "deck vertical",
  });
  await tab.evaluate(() =>
    reel.update({ effect: (page, position) => (page.style.opacity = 1 - Math.abs(position)) }),
  );
  await drag(tab, { x: 300, y: 20 }, 0, 150);
  expect(await rest()).toMatchObject(showing(5));
  await tab.evaluate(() => $("#reel").focus());
  await press(tab, "ArrowDown");
  expect(await rest()).toMatchObject(showing(0));
  expect(
    await tab.evaluate(() => [
      css("#a0").opacity,
      css("#a1").opacity,
      box("#a1").top - box("#a0").top,
    ]),
  ).toEqual(["1", "0", 0]);
});

test("pure-swipe-slider: a change tells its index, item and direction", async ({
  show,
  tab,
  rest,
}) => {
  await show('data-wheel="step" data-start="1"', { layout: "deck" });
  await tab.evaluate(
    () => void record("reel:drag-start", "reel:change", "reel:drag-end", "reel:settle"),
  );
  await drag(tab, { x: 550, y: 100 }, -400);
  await rest();
  expect(
    await tab.evaluate(() =>
      log
        .map(
          ([type, { index, item, direction }]) =>
            `${type.slice(5)} ${index} ${item.id} ${direction}`,
        )
        .slice(1),
    ),
  ).toEqual(["change 2 a2 1", "drag-end 2 a2 1", "settle 2 a2 1"]);
});

test("Vevet Snap: centred slides with a gap, that no swipe moves", async ({ show, tab, rest }) => {
  await show('data-snap="center" data-contain="off" data-drag="none" data-step="2"', {
    style: "#reel { --pw-gap: 1.25rem; --pw-size: 25vw }",
  });
  await drag(tab, { x: 500, y: 100 }, -300);
  expect([(await rest()).index, await tab.evaluate(() => box("#a0").x)]).toEqual([0, 300]);
  expect(
    await tab.evaluate(
      async () => (
        await reel.next(),
        [reel.index, box("#a2").x, box("#a3").left - box("#a2").right]
      ),
    ),
  ).toBeNear([2, 300, 20], 0.5);
});

test("Slidy: an action that takes options, and has update and destroy", async ({ open, tab }) => {
  await open("<section><p>a<p>b<p>c<p>d<p>e<p>f</section>", { width: 600 });
  const seen = await tab.evaluate(async () => {
    const before = $("section").outerHTML;
    const action = (await import("/dist/reel.js")).reel($("section"), {
      start: 1,
      step: 2,
      dragThreshold: 2.5,
      friction: 0.1,
      duration: 30,
      easing: "cubic",
      snap: "center",
      loop: true,
      effect: "stairs",
    });
    await action.next();
    const found = [action.index, Math.round(box(action.item).x - box("section").x)];
    action.update({ loop: false });
    action.destroy();
    return [...found, $("section").outerHTML === before, warnings];
  });
  expect(seen).toEqual([3, 0, true, []]);
});

test("a-track: full-width pictures that snap, with its moves, look-ups, events and a trait", async ({
  show,
  tab,
  rest,
}) => {
  await show("", {
    layout: "deck",
    count: 4,
    item: () => '<canvas width="720" height="120"></canvas>',
  });
  await tab.evaluate(() => {
    window.released = [];
    reel.use(({ element }) =>
      element.addEventListener("reel:drag-end", ({ detail }) => released.push(detail.index)),
    );
  });
  await drag(tab, { x: 550, y: 50 }, -400);
  expect(await rest()).toMatchObject(showing(1));
  const seen = await tab.evaluate(async () => [
    (await reel.by(2), reel.index),
    (await reel.to(0), reel.index),
    (await reel.moveTo(1150), reel.position),
    reel.indexOf($("#a3 canvas")),
    reel.indexAt(610),
    reel.positionOf(3),
    released,
  ]);
  expect(seen).toEqual([3, 0, 1200, 3, 1, 1800, [1]]);
  await tab.evaluate(() =>
    $("#reel").addEventListener("reel:drag-start", (event) => event.preventDefault()),
  );
  await drag(tab, { x: 550, y: 50 }, -400);
  expect(await rest()).toMatchObject(showing(2));
});

test("a-track: a vertical track that centres its first item, and one that loops", async ({
  show,
  tab,
  rest,
}) => {
  await show('data-snap="center" data-contain="off"', {
    layout: "vertical",
    style: "#reel { --pw-size: 80px }",
  });
  await rest();
  expect(await tab.evaluate(() => box("#a0").y - box("#reel").y)).toBeNear(0);
  expect(
    await tab.evaluate(
      async () => (
        reel.update({ loop: true }),
        await reel.by(-1),
        [reel.index, box("#a5").y - box("#reel").y]
      ),
    ),
  ).toBeNear([5, 0]);
});

test("Vanilla Breeze: a card list with every kind of binding, from src and from a script", async ({
  run,
  tab,
  server,
}) => {
  server.file(
    "/mugs.json",
    JSON.stringify({
      data: [{ sku: "a", maker: { name: "Kiln" }, links: ["/a"], note: "<b>New</b>", stock: 0 }],
    }),
  );
  await run(`<card-list src="/mugs.json" data-key="sku"><p data-fallback>Soon</p><template><article><a data-field="maker.name" data-field-attr="href: links[0], title: sku"></a>
    <div data-field-html="note"></div><i data-field-if="stock">In stock</i><i data-field-unless="stock">Sold out</i></article></template></card-list>`);
  await expect
    .poll(() =>
      tab.evaluate(() =>
        $("card-list")
          .innerText.trim()
          .split(/\s*\n\s*/),
      ),
    )
    .toEqual(["Kiln", "New", "Sold out"]);
  const seen = await tab.evaluate(() => {
    const [list, card, counts] = [$("card-list"), $("article"), []];
    list.addEventListener("card-list:rendered", ({ detail }) => counts.push(detail.count));
    list.setItems([{ sku: "b" }, ...list.getItems()]);
    return [
      counts,
      $$("article")[1] === card,
      card.firstChild.getAttribute("href"),
      card.firstChild.title,
    ];
  });
  expect(seen).toEqual([[2], true, "/a", "a"]);
});

test("Vanilla Breeze: a bare slide-accept, with its attributes, events and methods", async ({
  run,
  tab,
}) => {
  await run(
    '<slide-accept threshold="50" activated-label="Paid" attention="pulse">Slide to pay</slide-accept>',
  );
  const handle = await tab.evaluate(
    () => (
      record("slide-accept:accept", "slide-accept:reset"),
      until(() => $(".slide-handle")).then(() => box(".slide-handle"))
    ),
  );
  const look = () =>
    tab.evaluate(() => [
      $("slide-accept").activated,
      $("slide-accept").hasAttribute("data-activated"),
      $("[data-part=label]").textContent,
      log.map(([type]) => type.slice(13)),
    ]);
  await drag(tab, handle, 200);
  await expect.poll(look).toEqual([true, true, "Paid", ["accept"]]);
  await tab.evaluate(() => $("slide-accept").reset());
  expect(await look()).toEqual([false, false, "Slide to pay", ["accept", "reset"]]);
});
