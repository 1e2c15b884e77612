import { findExamples } from "../../site/_config/examples.ts";
import { violationsInBothThemes } from "../support/axe.ts";
import { isBound } from "../support/bound.ts";
import { sitePath } from "../support/paths.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

/** Whole pages would make the baselines too large. */
const firstScreen = 800;

for (const { name } of findExamples()) {
  test.describe(name, () => {
    let show: (width: number, height?: number) => Promise<void>;

    test.beforeEach(({ tab, server }) => {
      show = async (width, height = 600) => {
        await tab.setViewportSize({ width, height });
        await tab.goto(`${server.origin}${sitePath}demos/${name}.html`);
        await expect.poll(() => isBound(tab)).toBe(true);
      };
    });

    test("matches its screenshots, and passes axe in light and dark", chromiumOnly, async ({ tab }) => {
      async function compare(width: number, file: string) {
        // These take their height from the window.
        await show(width, /slides|live-log|bands/.test(name) ? 500 : 120);
        // Not fullPage, which squeezes the page for an instant, and so moves a reel.
        await tab.setViewportSize({ width, height: Math.min(await tab.evaluate(() => document.documentElement.scrollHeight), name.startsWith("recipes") ? firstScreen : Infinity) });
        // Stopping animations would stop the effects, which are tied to scrolling and not to time.
        await expect.soft(tab).toHaveScreenshot(file, { animations: name.startsWith("effects") ? "allow" : "disabled" });
      }
      // A marquee rests only with reduced motion.
      if (name.endsWith("marquee")) await tab.emulateMedia({ reducedMotion: "reduce" });
      await compare(800, `${name}.png`);
      await tab.setViewportSize({ width: 800, height: 600 });
      expect.soft(await violationsInBothThemes(tab)).toEqual([]);
      await tab.emulateMedia({ colorScheme: "dark" });
      await compare(320, `${name}-narrow-dark.png`);
    });

    test("doesn't scroll sideways at 320 px, in either direction", async ({ tab }) => {
      await show(320);
      const widths = await tab.evaluate(() =>
        ["ltr", "rtl"].map((dir) => {
          document.dir = dir;
          return document.documentElement.scrollWidth - document.documentElement.clientWidth;
        }),
      );
      expect(widths).toEqual([0, 0]);
    });
  });
}
