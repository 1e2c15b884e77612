import { inkShare } from "../support/pixels.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

test.describe("with forced colours", chromiumOnly, () => {
  test.beforeEach(({ tab }) => tab.emulateMedia({ forcedColors: "active" }));

  test("dots and the spine are drawn", async ({ open, tab }) => {
    await open(`<ol data-layout="timeline"><li>a<li data-status="danger">b</ol>`);
    const parts = await tab.evaluate(() => [
      pseudoBox("li", "::before"),
      pseudoBox("li + li", "::before"),
      pseudoBox("li", "::after"),
    ]);
    for (const part of parts) expect(await inkShare(tab, part)).toBeGreaterThan(0.3);
  });

  for (const control of ['type="checkbox"', 'type="radio"']) {
    test(`<input ${control}> shows when it is checked`, async ({ open, tab }) => {
      await open(`<input ${control}> <input ${control} checked>`);
      const [off, on] = await tab.evaluate(() => boxes("input"));
      expect(await inkShare(tab, off)).toBeGreaterThan(0.05);
      expect(await inkShare(tab, on)).toBeGreaterThan((await inkShare(tab, off)) + 0.03);
    });
  }

  test("a switch shows which side it is on", async ({ open, tab }) => {
    await open(
      `<input type="checkbox" role="switch"> <input type="checkbox" role="switch" checked>`,
    );
    const leans = [];
    for (const area of await tab.evaluate(() => boxes("input"))) {
      const half = { ...area, width: area.width / 2 };
      leans.push(
        Math.round(
          ((await inkShare(tab, { ...half, left: area.x })) - (await inkShare(tab, half))) * 3,
        ),
      );
    }
    expect(leans).toEqual([-1, 1]);
  });

  test("both sliders draw their track and their handle", async ({ run, tab }) => {
    await run(
      '<input id="range" type="range" data-scroll-safe value="0"><slide-accept>Go</slide-accept>',
    );
    const [range, track, handle] = await tab.evaluate(() =>
      boxes("#range, .slide-track, .slide-handle"),
    );
    const areas = [
      { left: range.x, top: range.y - 1, width: 40, height: 2 },
      { left: range.left + 6, top: range.y - 7, width: 8, height: 14 },
      { ...track, left: track.x, width: 40, height: 2 },
      handle,
    ];
    for (const area of areas) expect(await inkShare(tab, area)).toBeGreaterThan(0.15);
  });

  test("slider tracks, progress and focus rings are drawn", async ({ open, tab }) => {
    await open(
      `<button>a</button><p><input type="range" value="0"><p><progress value="0.5"></progress>`,
    );
    await tab.keyboard.press("Tab");
    const [button, range, progress] = await tab.evaluate(() => boxes("button, input, progress"));
    expect(
      await inkShare(tab, { left: button.left + 10, top: button.top - 4, width: 10, height: 2 }),
    ).toBeGreaterThan(0.5);
    expect(await inkShare(tab, { ...range, left: range.x, width: 40 })).toBeGreaterThan(0.03);
    expect(await inkShare(tab, { ...progress, width: 40 })).toBeGreaterThan(0.3);
  });
});
