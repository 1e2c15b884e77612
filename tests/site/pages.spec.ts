import { findExample } from "../../site/_config/examples.ts";
import { violationsInBothThemes } from "../support/axe.ts";
import { sitePath } from "../support/paths.ts";
import { builtPages } from "../support/site.ts";
import { chromiumOnly, chromiumShared, expect, test } from "../support/test.ts";

// The pages of the recipes are all alike, so one stands for them.
for (const { path } of builtPages.filter(
  (page) => !/^(demos|recipes\/(?!docs)[\w-]+)\//.test(page.path),
)) {
  test(
    `${path} loads cleanly, passes axe and fits a phone`,
    chromiumShared,
    async ({ tab, server }) => {
      test.slow();
      const faults = [];
      tab.on(
        "request",
        (request) =>
          request.url().startsWith(server.origin + sitePath) || faults.push(request.url()),
      );
      tab.on("console", (message) => faults.push(message.text()));
      tab.on("pageerror", (error) => faults.push(error.message));
      await tab.setViewportSize({ width: 1280, height: 720 });
      await tab.goto(server.origin + sitePath + path);
      expect(await violationsInBothThemes(tab)).toEqual([]);
      await tab.setViewportSize({ width: 320, height: 600 });
      expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      await tab.evaluate(() =>
        document.querySelectorAll("details:has(pre)").forEach((panel) => (panel.open = true)),
      );
      const cutOff = () =>
        [...document.querySelectorAll("pre")].filter(
          (pre) => pre.scrollWidth > pre.clientWidth || pre.scrollHeight > pre.clientHeight,
        ).length;
      expect(await tab.evaluate(cutOff)).toBe(0);
      expect(faults).toEqual([]);
    },
  );
}

test.describe("a demo", chromiumOnly, () => {
  test.beforeEach(({ tab, server }) => tab.goto(`${server.origin}${sitePath}timeline/`));

  test("copies its exact markup", async ({ tab }) => {
    await tab.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await tab.getByText("Markup", { exact: true }).first().click();
    await tab.getByRole("button", { name: "Copy" }).first().click();
    await expect(tab.getByRole("button", { name: "Copied" })).toBeVisible();
    expect(await tab.evaluate(() => navigator.clipboard.readText())).toBe(
      findExample("timeline-releases").markup,
    );
  });

  test("has a frame that shrinks to a short example", async ({ tab, server }) => {
    await tab.goto(`${server.origin}${sitePath}pairs/`);
    const frame = tab.locator("iframe").first();
    await expect.poll(async () => (await frame.boundingBox()).height).toBeLessThan(250);
  });

  test("can be seen narrow, dark and right to left, and its frame fits it", async ({ tab }) => {
    const page = tab.frameLocator("iframe >> nth=0").locator("html");
    for (const name of ["Narrow", "Dark", "RTL"])
      await tab.locator("label", { hasText: name }).first().click();
    await expect(page).toHaveCSS("direction", "rtl");
    await expect(page).toHaveCSS("color-scheme", "dark");
    await expect
      .poll(() => page.evaluate((html) => [innerWidth, html.scrollHeight - innerHeight]))
      .toEqual([320, 0]);
  });
});
