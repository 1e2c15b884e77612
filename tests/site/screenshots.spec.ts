import { statSync } from "node:fs";
import { lookUses } from "../../js/vocabulary/looks.ts";
import { findExamples } from "../../site/_config/examples.ts";
import { fromRoot, sitePath } from "../support/paths.ts";
import { chromiumOnly, expect } from "../support/test.ts";
import { test } from "./support.ts";

/** Whole pages would make the baselines too large. */
const firstScreen = 800;

for (const { name } of findExamples()) {
  test(`${name} matches its screenshots`, chromiumOnly, async ({ tab, show }) => {
    async function compare(width: number, file: string) {
      // These take their height from the window.
      await show(name, width, /slides|live-log|bands/.test(name) ? 500 : 120);
      // Not fullPage, which squeezes the page for an instant, and so moves a reel.
      await tab.setViewportSize({
        width,
        height: Math.min(
          await tab.evaluate(() => document.documentElement.scrollHeight),
          name.startsWith("recipes") ? firstScreen : Infinity,
        ),
      });
      // Stopping animations would stop the effects, which are tied to scrolling and not to time.
      await expect
        .soft(tab)
        .toHaveScreenshot(file, { animations: name.startsWith("effects") ? "allow" : "disabled" });
    }
    // A marquee rests only with reduced motion.
    if (name.endsWith("marquee")) await tab.emulateMedia({ reducedMotion: "reduce" });
    await compare(800, `${name}.png`);
    await tab.emulateMedia({ colorScheme: "dark" });
    await compare(320, `${name}-narrow-dark.png`);
  });
}

test("the README's picture is one page in the six looks", chromiumOnly, async ({ tab, open }) => {
  const frames = Object.keys(lookUses).map(
    (look) => `<iframe src="${sitePath}demos/looks-page-${look}.html"></iframe>`,
  );
  // Each page is laid out as on a small laptop, and the whole sheet is then halved.
  const style = `
    html { overflow: hidden; background: #777 }
    body { display: grid; grid: repeat(2, 840px) / repeat(3, 1024px); gap: 24px; margin: 12px; scale: 0.5; transform-origin: 0 0 }
    iframe { width: 100%; height: 100%; border: 0 }`;
  await open(frames.join(""), { width: 1584, height: 876, head: "", style });
  for (const frame of tab.frames()) await frame.evaluate(() => document.fonts.ready);
  await expect(tab).toHaveScreenshot("readme.png");
  expect(statSync(fromRoot("tests/baselines/readme.png")).size).toBeLessThan(400_000);
});
