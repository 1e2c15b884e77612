import { repeat } from "../support/markup.ts";
import { click, press } from "../support/mouse.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

const slides = `<main><div data-layout="reel deck screen" data-controls data-duration="30">
  <section><h1>One</h1></section><section><h2>Two</h2><input></section><section><h2>Three</h2>${repeat(16, () => "<p>A line</p>")}</section><img src="/images/lake.svg" alt=""></div></main>`;

test("slides fill the window, and their type grows with it", async ({ open, tab }) => {
  const sizes = [];
  for (const [width, height] of [
    [360, 640],
    [1200, 800],
  ]) {
    await open(slides, { width, height });
    const seen = await tab.evaluate(() => [
      ...boxes("section, img").flatMap((slide) => [slide.width, slide.height]),
      sidewaysScroll(),
      document.documentElement.scrollHeight,
    ]);
    expect(seen).toBeNear([...Array.from({ length: 4 }, () => [width, height]).flat(), 0, height]);
    sizes.push(await tab.evaluate(() => Number.parseFloat(css("p").fontSize)));
  }
  expect(sizes[1]).toBeGreaterThan(sizes[0] * 1.4);
});

for (const dir of ["ltr", "rtl"] as const) {
  test(`keys work without the focus, scroll through a tall slide, and leave a field alone, ${dir}`, async ({
    run,
    tab,
  }) => {
    await run(slides, { dir });
    const after = async (key: string) => (
      await press(tab, key),
      tab.evaluate(
        async () => (
          await until(() => !plainweave.reel($("[data-layout]")).moving),
          plainweave.reel($("[data-layout]")).index
        ),
      )
    );
    const seen = [];
    for (const key of [
      dir === "ltr" ? "ArrowRight" : "ArrowLeft",
      "Space",
      "Space",
      "Space",
      "Home",
      "ArrowDown",
    ])
      seen.push(await after(key));
    expect(seen).toEqual([1, 2, 2, 3, 0, 1]);
    await click(tab, "input");
    expect([await after("Space"), await after("End")]).toEqual([1, 1]);
  });
}

test("each slide is one printed page", chromiumOnly, async ({ run, tab }) => {
  await run(slides);
  expect(
    (await tab.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g),
  ).toHaveLength(4);
});
