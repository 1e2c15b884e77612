import { findExamples } from "../../site/_config/examples.ts";
import { violationsInBothThemes } from "../support/axe.ts";
import { sitePath } from "../support/paths.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

for (const { name } of findExamples()) {
  test.describe(name, () => {
    let show: (width: number, height?: number) => Promise<void>;

    test.beforeEach(({ tab, server }) => {
      show = async (width, height = 600) => {
        await tab.setViewportSize({ width, height });
        await tab.goto(`${server.origin}${sitePath}demos/${name}.html`);
      };
    });

    test("matches its screenshots, and passes axe in light and dark", chromiumOnly, async ({ tab }) => {
      await show(800, 120);
      await expect.soft(tab).toHaveScreenshot(`${name}.png`, { fullPage: true });
      await tab.setViewportSize({ width: 800, height: 600 });
      expect.soft(await violationsInBothThemes(tab)).toEqual([]);
      await tab.emulateMedia({ colorScheme: "dark" });
      await show(320, 120);
      await expect(tab).toHaveScreenshot(`${name}-narrow-dark.png`, { fullPage: true });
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
