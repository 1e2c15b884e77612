import { container, repeat } from "../support/markup.ts";
import { click, press } from "../support/mouse.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

const tabs = (name: string, inside = "", first = "open") =>
  `<div id="${name}" data-layout="tabs">${repeat(3, (index) => `<details name="${name}" ${index ? "" : first}><summary id="${name}${index}">Tab ${index}</summary><p>Panel ${index}</p>${index ? "" : inside}</details>`)}</div>`;

const opened = () =>
  $$("details[open] > summary")
    .map(({ id }) => id)
    .join();

test("with no script, the labels are a row and the open panel fills the width under it", async ({
  open,
  tab,
}) => {
  await open(container(600, tabs("a")));
  await click(tab, "#a2");
  const [first, last, panel] = await tab.evaluate(() => [box("#a0"), box("#a2"), box("#a2 + p")]);
  expect([last.top, panel.left, panel.width]).toBeNear([first.top, 0, 600]);
  expect(panel.top).toBeGreaterThan(last.bottom);
});

for (const dir of ["ltr", "rtl"] as const) {
  test(`keys move through the nearest tabs, and one is always open, ${dir}`, async ({
    run,
    tab,
  }) => {
    await run(tabs("a", tabs("b", "", "")), { dir });
    const [forward, back] =
      dir === "ltr" ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
    await tab.evaluate(() => void record("tabs:change"));
    await click(tab, "#b0");
    await expect.poll(() => tab.evaluate(opened)).toBe("a0,b0");
    const seen = [];
    for (const key of [forward, "End", forward, back])
      seen.push((await press(tab, key), await tab.evaluate(opened)));
    expect(seen).toEqual(["a0,b1", "a0,b2", "a0,b0", "a0,b2"]);
    expect(
      await tab.evaluate(() => [document.activeElement.id, log.map(([, { index }]) => index)]),
    ).toEqual(["b2", [1, 2, 0, 2]]);
    await tab.evaluate(() => $("#b2").parentNode.remove());
    expect(await tab.evaluate(opened)).toBe("a0,b0");
  });
}

test("all are open for print, and then as they were", async ({ run, tab }) => {
  await run(tabs("a"));
  await click(tab, "#a1");
  const before = await tab.evaluate(() => $("#a").outerHTML.length);
  await tab.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await tab.evaluate(opened)).toBe("a0,a1,a2");
  await tab.evaluate(() => dispatchEvent(new Event("afterprint")));
  expect([await tab.evaluate(opened), await tab.evaluate(() => $("#a").outerHTML.length)]).toEqual([
    "a1",
    before,
  ]);
});

test("in print they need no script", chromiumOnly, async ({ open, tab }) => {
  await open(tabs("a"));
  await tab.emulateMedia({ media: "print" });
  expect(await tab.evaluate(() => $$("p").map((panel) => panel.checkVisibility()))).toEqual([
    true,
    true,
    true,
  ]);
});
