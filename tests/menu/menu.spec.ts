import { container } from "../support/markup.ts";
import { click } from "../support/mouse.ts";
import { expect, test } from "../support/test.ts";

const links = '<a href="#one">One</a><a href="#two">Two</a>';

for (const [form, inside] of Object.entries({
  "bare links": links,
  "a list": `<ul>${links.replaceAll("<a", "<li><a")}</ul>`,
})) {
  const header = `<header><b>Site</b><button popovertarget="m">Menu</button><nav id="m" popover>${inside}</nav></header>`;

  test(`with room, a menu of ${form} is a row and has no button`, async ({ open, tab }) => {
    await open(container(700, header));
    const [button, bar, one, two] = await tab.evaluate(() =>
      boxes("button").concat(boxes("header"), boxes("a")),
    );
    expect([button.width, two.top, two.right]).toBeNear([0, one.top, bar.right]);
  });

  test(`without room, the button opens a sheet of ${form}, and a choice closes it`, async ({
    run,
    tab,
  }) => {
    await run(container(400, header));
    expect(await tab.evaluate(() => box("a").width)).toBe(0);
    await click(tab, "button");
    const [sheet, one, two] = await tab.evaluate(() => boxes("nav, a"));
    expect([sheet.height, two.left]).toBeNear([700, one.left]);
    expect(two.top).toBeGreaterThan(one.top + 40);
    await click(tab, "[href='#two']");
    await expect
      .poll(() => tab.evaluate(() => [location.hash, box("a").width]))
      .toEqual(["#two", 0]);
  });
}

test("a side menu is a column with room, and else a button above the text", async ({
  open,
  tab,
}) => {
  const page = `<div data-layout="sidebar" data-size="xs"><aside data-sticky><button popovertarget="m">Pages</button><nav id="m" popover><h2>Start</h2>${links}</nav></aside><main>a</main></div>`;
  const look = () => [
    box("button").width > 0,
    box("a").width > 0,
    box("main").top > box("aside").bottom,
    $$("a")
      .map((link) => box(link).left)
      .every((left, _, all) => left === all[0]),
  ];
  await open(container(700, page));
  expect(await tab.evaluate(look)).toEqual([false, true, false, true]);
  await open(container(600, page));
  expect(await tab.evaluate(look)).toEqual([true, false, true, true]);
});

for (const dir of ["ltr", "rtl"] as const) {
  test(`a dropdown opens at its button and stays in the window, ${dir}`, async ({ run, tab }) => {
    for (const [place, isAbove] of [
      ["top: 20px; left: 400px", false],
      ["bottom: 0; left: 0", true],
      ["top: 0; right: 0", false],
    ] as const) {
      await run(
        `<div style="position: absolute; overflow: hidden; ${place}"><button popovertarget="m">A</button><menu id="m" popover><li><button id="do">Do</button><li><button>Undo</button></menu></div>`,
        { dir },
      );
      await click(tab, "button");
      const [button, menu] = await tab.evaluate(
        async () => (await frames(), [box("button"), box("menu")]),
      );
      expect(isAbove ? button.top - menu.bottom : menu.top - button.bottom).toBeNear(5);
      expect(
        Math.min(Math.abs(menu.left - button.left), Math.abs(menu.right - button.right)),
      ).toBeNear(0);
      expect([menu.left >= 0, menu.right <= 1000]).toEqual([true, true]);
      await click(tab, "#do");
      await expect.poll(() => tab.evaluate(() => box("menu").width)).toBe(0);
    }
  });
}
