import { findExamples } from "../../site/_config/examples.ts";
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

test("the README's picture is today's dashboard, whole", chromiumOnly, async ({ tab, show }) => {
  await show("recipes-dashboard", 1280);
  await expect(tab).toHaveScreenshot("readme.png", { fullPage: true });
});
