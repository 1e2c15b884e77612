import { items, repeat } from "../support/markup.ts";
import { click, drag } from "../support/mouse.ts";
import { expect, test } from "../support/test.ts";

const deck = (attributes = "", tag = "div") =>
  `<${tag} id="r" data-layout="reel deck" data-controls data-duration="30" style="--pw-height: 150px" ${attributes}>${items(4)}</${tag}>`;
const inMiddle = () => document.elementFromPoint(box("#r").x, box("#r").top + 40).id;
const barAndReel = async () => (
  await frames(4),
  [box("[data-part=controls]"), box("#r")].map(({ x, bottom }) => [x, bottom])
);

for (const attributes of ["", "data-loop", 'data-loop data-effect="cube"']) {
  test(`a reel's arrows are under it, and move it: ${attributes || "plain"}`, async ({
    run,
    tab,
  }) => {
    await run(`<p>Before</p>${deck(attributes)}<p>After</p>`);
    const [bar, reel] = await tab.evaluate(barAndReel);
    expect(bar).toBeNear(reel);
    await click(tab, "[data-part=next]");
    await expect.poll(() => tab.evaluate(inMiddle)).toBe("a1");
  });
}

for (const layout of ["stack", "grid", "sidebar"]) {
  test(`the controls stay with a reel in a ${layout}, as the page changes`, async ({
    run,
    tab,
  }) => {
    await run(`<div data-layout="${layout}"><p>Before</p>${deck()}<p>After</p></div>`);
    await tab.evaluate(() => void ($("p").style.height = "300px"));
    await tab.setViewportSize({ width: 500, height: 700 });
    const [bar, reel] = await tab.evaluate(barAndReel);
    expect(bar).toBeNear(reel);
  });
}

test("the controls scroll and clip with a reel in a scrolling box", async ({ run, tab }) => {
  await run(
    `<div id="box" style="height: 120px; overflow: auto">${deck()}</div><div style="height: 300px"></div>`,
  );
  const hit = async () => (
    await frames(),
    document.elementFromPoint(box("[data-part=next]").x, box("[data-part=next]").y).dataset.part ??
      "nothing"
  );
  expect(await tab.evaluate(hit)).toBe("nothing");
  await tab.evaluate(() => void ($("#box").scrollTop = 999));
  expect(await tab.evaluate(hit)).toBe("next");
});

for (const [name, markup] of [
  ["in a modal dialog", `<dialog>${deck()}</dialog>`],
  ["that is a modal dialog", deck("", "dialog")],
]) {
  test(`the controls of a reel ${name} can be pressed`, async ({ run, tab }) => {
    await run(markup);
    await tab.evaluate(
      async () => ($("dialog").showModal(), await until(() => $("[data-part=dot]")), frames(4)),
    );
    for (const id of ["a1", "a2"]) {
      await click(tab, "[data-part=next]");
      await expect.poll(() => tab.evaluate(inMiddle)).toBe(id);
    }
  });
}

test("a list is fetched, a duration is read, and both sliders slide", async ({
  run,
  tab,
  server,
}) => {
  server.file("/rows.json", '[{"id":12345678901234567890},{"id":2}]');
  await run(`<ul data-src="/rows.json"><template><li data-field="id"></li></template></ul><time data-format="duration" datetime="PT1H5M"></time>
    <slide-accept>Slide</slide-accept><input type="range" data-scroll-safe aria-label="Level">`);
  await expect
    .poll(() => tab.evaluate(() => $$("li, time").map((each) => each.innerText)))
    .toEqual(["12345678901234567890", "2", "1 hr, 5 min"]);
  await drag(tab, await tab.evaluate(() => box(".slide-handle")), 340);
  await drag(tab, await tab.evaluate(() => box("[data-scroll-safe]")), 400);
  expect(
    await tab.evaluate(() => [$("slide-accept").activated, $("[data-scroll-safe]").value]),
  ).toEqual([true, "100"]);
});

for (const dir of ["ltr", "rtl"] as const) {
  for (const layout of ["timeline", "alternate"]) {
    test(`each stamp of a wide ${layout} is beside its entry, ${dir}`, async ({ open, tab }) => {
      await open(
        `<ol data-layout="${layout}">${repeat(3, (index) => `<li><time>Day ${index}</time><div>Entry ${index}</div></li>`)}</ol>`,
        { dir },
      );
      const pairs = await tab.evaluate(() =>
        $$("li").map((entry) => [
          box(entry.firstChild),
          box(entry.lastChild),
          pseudoBox(entry, "::before"),
        ]),
      );
      const isPlain = await tab.evaluate(() => !CSS.supports("selector(&)"));
      for (const [stamp, text, dot] of pairs) {
        // A browser that can't nest shows a plain list, with each stamp above its entry.
        if (isPlain) {
          expect([stamp.height > 10, stamp.bottom <= text.top + 1]).toEqual([true, true]);
          continue;
        }
        expect(stamp.top).toBeNear(text.top, 3);
        expect(Math.sign(stamp.x - dot.x)).toBe(Math.sign(dot.x - text.x));
      }
    });
  }
}

test("a dialog that has a layout stays shut, and hidden still hides", async ({ open, tab }) => {
  await open(
    '<dialog data-layout="stack"><p>a</p></dialog><div hidden data-layout="grid"><p>a</p></div>',
  );
  expect(await tab.evaluate(() => boxes("p").map(({ width }) => width))).toEqual([0, 0]);
});

test("a heading's sort button covers that heading alone, and sorts", async ({ run, tab }) => {
  await run(
    "<table data-sort><thead><tr><th>Name<th>Size<tbody><tr><td>b<td>1<tr><td>a<td>2</table>",
  );
  await click(tab, "th");
  expect(
    await tab.evaluate(() => [
      box("[data-part=sort]").right <= box("th").right + 1,
      $("td").textContent,
    ]),
  ).toEqual([true, "a"]);
});

test("tabs show one panel, a menu's links can be reached, and a lightbox opens", async ({
  run,
  tab,
}) => {
  await run(`<header><button popovertarget="m">Menu</button><nav id="m" popover><a id="link" href="#m">Shop</a></nav></header>
    <div data-layout="tabs"><details name="t" open><summary>One</summary><p id="one">1</p></details><details name="t"><summary id="second">Two</summary><p id="two">2</p></details></div>
    <p data-lightbox><a id="picture" href="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/%3E#a.svg">Picture</a></p>`);
  const reachable = () =>
    ["link", "one", "two"].filter(
      (id) => document.elementFromPoint(box(`#${id}`).x, box(`#${id}`).y)?.id === id,
    );
  await click(tab, "#second");
  await expect.poll(() => tab.evaluate(reachable)).toEqual(["link", "two"]);
  await click(tab, "#picture");
  await expect.poll(() => tab.evaluate(() => $$("dialog[open] img").length)).toBe(1);
});
