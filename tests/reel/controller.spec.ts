import { chromiumOnly } from "../support/test.ts";
import { directions, expect, showing, test } from "./support.ts";

for (const { name, layout, dir } of directions) {
  test(`${name}: every move lands on its item`, async ({ show, tab, rest }) => {
    await show('data-start="2"', { layout, dir });
    expect(await rest()).toMatchObject(showing(2));
    const indexes = await tab.evaluate(async () => {
      const seen = [];
      for (const move of [
        reel.next,
        reel.prev,
        () => reel.by(-9),
        () => reel.to(99),
        () => reel.moveTo(reel.positionOf(3) + 20),
      ]) {
        await move();
        seen.push(
          [
            reel.index,
            reel.direction,
            reel.atStart,
            reel.atEnd,
            Math.round(reel.progress * 100),
          ].join(),
        );
      }
      return seen;
    });
    expect(indexes).toEqual([
      "3,1,false,false,60",
      "2,-1,false,false,40",
      "0,-1,true,false,0",
      "5,1,false,true,100",
      "3,-1,false,false,60",
    ]);
    expect(await rest()).toMatchObject(showing(3));
  });
}

test("items rest at their snap side, where the browser would put them, whatever their size", async ({
  show,
  tab,
}) => {
  await show("", {
    count: 9,
    style:
      "#reel { --pw-indent: 30px; --pw-gap: 7.5px } li { inline-size: 133.3px } #a4 { inline-size: 251.7px }",
  });
  for (const [snap, side, place] of [
    ["start", "left", 30],
    ["center", "x", 300],
    ["end", "right", 570],
  ]) {
    const [found, drift] = await tab.evaluate(
      async ([to, edge]) => {
        reel.update({ snap: to });
        await reel.to(0);
        await reel.to(4);
        return [box("#a4")[edge], $("#reel").scrollLeft - reel.positionOf(4)];
      },
      [snap, side],
    );
    expect([found, drift]).toBeNear([place, 0]);
  }
});

test("look-ups, and what counts as an item", async ({ show, tab }) => {
  await show();
  const found = await tab.evaluate(() => {
    $("#a1").hidden = true;
    $("#reel").insertAdjacentHTML(
      "afterbegin",
      '<template></template><img src="/images/lake.svg" alt=""><svg></svg>',
    );
    return [
      reel.items.length,
      reel.indexOf($("#a2").firstChild),
      reel.indexOf(document.body),
      reel.indexAt(390),
      reel.positionOf(2),
      reel.item.id,
    ];
  });
  expect(found).toEqual([7, 3, -1, 2, 400, "a0"]);
});

test("steps of several items, and of a page", async ({ show, tab }) => {
  await show('data-step="2"', { count: 11 });
  const walk = () =>
    tab.evaluate(async () => {
      const positions = [];
      for (const move of [reel.next, reel.next, reel.next, reel.next, reel.prev])
        positions.push((await move(), reel.position));
      await reel.to(0);
      reel.update({ step: "page" });
      return positions;
    });
  expect(await walk()).toBeNear([400, 800, 1200, 1600, 1200]);
  expect(await walk()).toBeNear([600, 1200, 1600, 1600, 1000]);
});

test("an item larger than the view is scrolled through", async ({ show, tab }) => {
  await show("", { style: "#a1 { inline-size: 1400px }" });
  const stops = await tab.evaluate(async () => {
    const seen = [];
    for (let press = 0; press < 4; press++)
      seen.push((await reel.next(), [reel.index, Math.round($("#reel").scrollLeft)]));
    return seen;
  });
  expect(stops).toEqual([
    [1, 200],
    [1, 800],
    [1, 1000],
    [2, 1600],
  ]);
});

test("without snapping, moveTo stays where it is sent, until snap()", async ({ show, tab }) => {
  await show('data-snap="none"');
  expect(
    await tab.evaluate(async () => [
      (await reel.moveTo(270), $("#reel").scrollLeft),
      (await reel.snap(), $("#reel").scrollLeft),
    ]),
  ).toBeNear([270, 200]);
});

test("events come in order, with their detail, and two can be cancelled", async ({ show, tab }) => {
  await show();
  const { order, detail, vetoed } = await tab.evaluate(async () => {
    record(
      ..."before-change change move-start move settle layout update destroy"
        .split(" ")
        .map((type) => `reel:${type}`),
    );
    await reel.to(2);
    $("#reel").addEventListener("reel:before-change", (event) => event.preventDefault());
    await reel.to(1);
    const { index } = reel;
    reel.update({ step: 2 });
    reel.destroy();
    const settle = log.find(([type]) => type === "reel:settle")[1];
    return {
      order: [...new Set(log.map(([type]) => type.slice(5)))],
      detail: { ...settle, item: settle.item.id },
      vetoed: index,
    };
  });
  expect(order).toEqual([
    "before-change",
    "move-start",
    "change",
    "move",
    "settle",
    "layout",
    "update",
    "destroy",
  ]);
  expect(detail).toEqual({
    index: 2,
    previous: 0,
    item: "a2",
    direction: 1,
    position: 400,
    progress: 400 / 600,
  });
  expect(vetoed).toBe(2);
});

test("a move that is overtaken or stopped resolves, with no jump, and snapping comes back", async ({
  show,
  tab,
  rest,
}) => {
  await show("", { layout: "deck" });
  const jump = await tab.evaluate(async () => {
    const first = reel.to(4, { duration: 1e6, easing: () => 0.6 });
    await until(() => reel.position > 1000);
    const before = reel.position;
    const second = reel.to(1, { duration: 1e6, easing: "linear" });
    await first;
    await frames();
    const moved = reel.position - before;
    reel.stop();
    await second;
    return moved;
  });
  expect(jump).toBeNear(0, 2);
  expect(await rest()).toMatchObject(showing(2));
});

test("easings: CSS, named and functions, and a duration that follows the distance", async ({
  show,
  tab,
}) => {
  await show("", { layout: "deck" });
  const { stepped, overshoot, distance } = await tab.evaluate(async () => {
    const path = async (index, options) => {
      record("reel:move");
      await reel.to(index, options);
      return log.map(([, { position }]) => Math.round(position));
    };
    let asked;
    return {
      stepped: [...new Set(await path(2, { duration: 150, easing: "steps(2, start)" }))].filter(
        (position) => position % 600,
      ),
      overshoot: Math.max(...(await path(3, { duration: 400, easing: "back" }))),
      distance: (await path(1, { duration: (pixels) => ((asked = pixels), 0) }), asked),
    };
  });
  expect([stepped, overshoot > 1805, distance]).toEqual([[], true, 1200]);
});

test("a trait runs until it is removed, or the reel is destroyed", async ({ show, tab }) => {
  await show();
  const calls = await tab.evaluate(() => {
    const seen = [];
    const trait = (name) => (given) => (
      seen.push(`${name} ${given === reel}`),
      () => seen.push(`${name} gone`)
    );
    const remove = reel.use(trait("a"));
    reel.use(trait("b"));
    remove();
    reel.destroy();
    return seen;
  });
  expect(calls).toEqual(["a true", "b true", "a gone", "b gone"]);
});

test("with reduced motion, a move is instant", chromiumOnly, async ({ show, tab }) => {
  await tab.emulateMedia({ reducedMotion: "reduce" });
  await show('data-duration="9s"');
  expect(await tab.evaluate(() => (void reel.to(2), [$("#reel").scrollLeft, reel.moving]))).toEqual(
    [400, false],
  );
});
