import { readFileSync } from "node:fs";
import { fromRoot, sitePath } from "../support/paths.ts";
import { builtPages } from "../support/site.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

test.describe("the site's own tools", chromiumOnly, () => {
  test("search finds a page, under a sub-path", async ({ tab, server }) => {
    await tab.goto(`${server.origin}${sitePath}search/?q=qqqqxz`);
    await expect(tab.getByText("No page has those words.")).toBeVisible();
    await tab.getByRole("searchbox").fill("DOMPurify");
    await expect(tab.locator("#results mark").first()).toContainText(/dompurify/i);
    await tab.locator("#results").getByRole("link", { name: "Card list" }).click();
    await expect(tab).toHaveURL(`${server.origin}${sitePath}card-list/`);
  });

  test("the playground previews in a sandbox, with the checker's messages", async ({
    tab,
    server,
  }) => {
    await tab.goto(`${server.origin}${sitePath}playground/`);
    await expect(tab.locator("#problems")).toContainText('Write "warning"');
    await tab
      .getByLabel("Markup")
      .fill(
        "<slide-accept></slide-accept><p></p><script>try { parent.document.title } catch { document.querySelector('p').append('Shut out') }</script>",
      );
    const preview = tab.frameLocator("iframe");
    await expect(preview.getByRole("slider")).toBeVisible();
    await expect(preview.getByText("Shut out")).toBeVisible();
    await expect(tab.locator("#problems")).toHaveText("The checker finds no problems.");
  });

  test("the effect picker sets the demo and its markup", async ({ tab, server }) => {
    await tab.goto(`${server.origin}${sitePath}effects/`);
    await tab.locator("[name=look]").selectOption("zoom");
    await tab.locator("[name=cover]").selectOption("cover in");
    await expect(tab.frameLocator("iframe >> nth=0").locator("[data-effect]")).toHaveAttribute(
      "data-effect",
      "zoom cover in",
    );
    await tab.locator("[name=look]").selectOption("fade");
    await expect(tab.locator(".demo pre").first()).toContainText('data-effect="fade"');
  });

  test("each page has its Markdown, with the examples written out", () => {
    for (const { path } of builtPages.filter(
      (page) => !/^(demos|recipes\/[\w-]+)\//.test(page.path),
    )) {
      const markdown = readFileSync(fromRoot("_site", path.replace(/html$/, "md")), "utf8");
      expect(markdown).toMatch(/^# \w/);
      expect(markdown).not.toContain("{%");
    }
  });
});
