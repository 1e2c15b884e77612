import { findExamples } from "../../site/_config/examples.ts";
import { violationsInBothThemes } from "../support/axe.ts";
import { chromiumShared, expect } from "../support/test.ts";
import { test } from "./support.ts";

test("the axe run finds a planted fault in each theme", chromiumShared, async ({ open, tab }) => {
  await open('<p style="color: #222">Dark</p><p style="color: #eee">Light</p><button></button>');
  const found = (await violationsInBothThemes(tab)).map(
    (line) => /^[^:]+/.exec(line)[0] + (/>(\w+)</.exec(line)?.[1] ?? ""),
  );
  expect(found).toEqual([
    "button-name",
    "color-contrastLight",
    "(dark) button-name",
    "(dark) color-contrastDark",
  ]);
});

for (const { name } of findExamples()) {
  test(`${name} passes axe in light and dark`, chromiumShared, async ({ tab, show }) => {
    // A marquee rests only with reduced motion.
    if (name.endsWith("marquee")) await tab.emulateMedia({ reducedMotion: "reduce" });
    await show(name, 800);
    expect(await violationsInBothThemes(tab)).toEqual([]);
  });

  test(`${name} doesn't scroll sideways at 320 px, in either direction`, async ({ tab, show }) => {
    await show(name, 320);
    const widths = await tab.evaluate(() =>
      ["ltr", "rtl"].map((dir) => {
        document.dir = dir;
        return document.documentElement.scrollWidth - document.documentElement.clientWidth;
      }),
    );
    expect(widths).toEqual([0, 0]);
  });
}
