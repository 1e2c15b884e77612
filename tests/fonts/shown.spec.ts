// What build and inline bring must draw every character, as the whole typefaces would.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { commandIn, serveFolder } from "../cli/support.ts";
import { fromRoot } from "../support/paths.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";
import { fontsDrawing, looks, pageOf, report, strangers, typefacesOf } from "./support.ts";

const at = (path: string) => test.info().outputPath(path);

/** Inlines page.html, sees that a second run changes nothing, and opens the result from disk. */
async function inlined(tab: Page, files: Record<string, string>, flags = "") {
  const run = commandIn(at(""), files);
  expect(run(`inline page.html -o out.html ${flags}`)).toMatchObject({ status: 0, stderr: "" });
  const html = readFileSync(at("out.html"), "utf8");
  expect(run(`inline out.html ${flags}`).stdout === html, "A second run changes nothing.").toBe(
    true,
  );
  await tab.goto(pathToFileURL(at("out.html")).href);
  return html;
}

const textWidths = (tab: Page) =>
  tab.evaluate(() =>
    Array.from(document.querySelectorAll("h1, h2, strong, dd, th"), (element) => {
      const range = new Range();
      range.selectNodeContents(element);
      return range.getBoundingClientRect().width;
    }),
  );

test.describe("the typefaces that the commands bring", chromiumOnly, () => {
  for (const look of looks)
    test(`an inlined report in ${look} is under 200 kB, and set as the built one is`, async ({
      tab,
      server,
    }) => {
      const page = pageOf(look, report);
      const html = await inlined(tab, { "page.html": page, "site/index.html": page });
      expect(Buffer.byteLength(html)).toBeLessThan(200_000);
      expect(html.match(/^Copyright \d+ The/gm)).toHaveLength(typefacesOf[look].length);
      expect(html).toContain("SIL OPEN FONT LICENSE");
      const fonts = await fontsDrawing(tab, "body *");
      expect([strangers(fonts), fonts.length > 0]).toEqual([[], true]);
      const widths = await textWidths(tab);

      commandIn(at(""))("build site");
      await tab.goto(`${serveFolder(server, at("site"))}index.html`);
      expect(strangers(await fontsDrawing(tab, "body *"))).toEqual([]);
      expect(await textWidths(tab)).toBeNear(widths, 2);
    });

  test("inline keeps capitals, references, rows, dates and what styles print", async ({ tab }) => {
    const body = `<h1>straße ñ ÿ &eacute; &#x142; e\u0302</h1><h2 lang="tr">iki</h2><p class="a">&lt;a&gt; <q lang="de">b</q> {c}
      <p lang="cs"><time datetime="2026-02-01" data-format="date">2026-02-01</time>
      <data value="-3" data-format="currency" data-currency="GBP">-3</data></p>
      <ul data-src="a.csv"><template><li data-field="name"></li></template></ul>`;
    const style = String.raw`<style>.a::after { content: "\a7" }</style>`;
    await inlined(tab, {
      "page.html": pageOf("bold", body, style),
      "a.csv": "name\nØrsted #1\nViệt\n",
    });
    await expect(tab.locator("data")).toContainText("£");
    expect(strangers(await fontsDrawing(tab, "body *"))).toEqual([]);
  });

  test("inline leaves out what a page can't show, and allows for typing", async ({ tab }) => {
    const strangersAfter = async (text: string) => {
      await tab.locator("p").evaluate((p, typed) => (p.textContent = typed), text);
      return strangers(await fontsDrawing(tab, "p"));
    };
    await inlined(tab, { "page.html": pageOf("report", "<p>Да</p>") });
    expect(await strangersAfter("@ñЩ")).not.toEqual([]);
    await inlined(tab, { "page.html": pageOf("report", "<p>Да</p><textarea></textarea>") });
    expect(await strangersAfter("@ñЩ")).toEqual([]);
  });

  test("inline keeps a weight that the author's styles ask for", async ({ tab }) => {
    const body =
      '<p><strong style="font-weight: 200">Light words</strong> <strong style="font-weight: 400">Light words</strong>';
    await inlined(tab, { "page.html": pageOf("report", body) });
    await fontsDrawing(tab, "p");
    const [light, regular] = await textWidths(tab);
    expect(light).toBeLessThan(regular - 1);
  });

  for (const head of [
    '<link rel="stylesheet" href="a/fonts.css">',
    '<style>@import "a/fonts.css";</style>',
  ])
    test(`inline gives ${head} the typeface that the author names`, async ({ tab }) => {
      const html = await inlined(tab, {
        "page.html": pageOf("", `<p style="font-family: 'Nunito Variable'">Words`, head),
        "a/fonts.css": readFileSync(fromRoot("dist/fonts.css"), "utf8"),
      });
      expect(html.match(/data:font/g)).toHaveLength(1);
      expect(await fontsDrawing(tab, "p")).toEqual([expect.stringMatching(/^Nunito/)]);
    });

  test("inline brings none with no look, or with --no-fonts", async ({ tab }) => {
    const script = '<script>console.log("report")</script>';
    expect(await inlined(tab, { "page.html": pageOf("", report + script) })).not.toContain(
      "@font-face",
    );
    const linked = pageOf("report", report, '<link rel="stylesheet" href="fonts.css">');
    expect(await inlined(tab, { "page.html": linked }, "--no-fonts")).not.toContain("@font-face");
  });
});
