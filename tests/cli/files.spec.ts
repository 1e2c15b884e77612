// What the commands keep, as a browser sees it.

import { readFileSync } from "node:fs";
import { isBound } from "../support/bound.ts";
import { fromRoot } from "../support/paths.ts";
import { expect, test } from "../support/test.ts";
import { commandIn, serveFolder } from "./support.ts";

const page = (body: string, head = "") =>
  `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>A</title>${head}<body>${body}`;
const here = (path = "") => test.info().outputPath(path);
const list =
  '<ul id="l" data-src="a.json"><template><li data-field="."></li></template><li>Wait</li></ul>';

for (const [when, data] of Object.entries({ "the same": "One", new: "Two" })) {
  test(`destroy() gives a built list its fallback back, when its data is ${when}`, async ({
    tab,
    server,
  }) => {
    commandIn(here(), { "index.html": page(list), "a.json": '["One"]' })("build .");
    const base = serveFolder(server, here());
    server.file(`${new URL(base).pathname}a.json`, `["${data}"]`);
    await tab.goto(`${base}index.html`);
    await expect
      .poll(() => tab.evaluate(() => l[Symbol.for("plainweave.card-list")]?.getItems()))
      .toEqual([data]);
    expect(await tab.evaluate(() => l.innerText.trim())).toBe(data);
    expect(
      await tab.evaluate(() => {
        l[Symbol.for("plainweave.card-list")].destroy();
        return l.outerHTML;
      }),
    ).toBe(list);
  });
}

test("a table keeps its caption, head and foot, built or not", async ({ tab, server }) => {
  const table = `<table id="l" data-items='["One"]'><caption>Caption</caption><thead><tr><th>Head</th></tr></thead>
    <template><tr><td data-field="."></td></tr></template><tbody><tr><td>Wait</td></tr></tbody><tfoot><tr><td>Foot</td></tr></tfoot></table>`;
  commandIn(here(), {
    "site/index.html": page(table, '<script src="plainweave.js"></script>'),
    "site/plainweave.js": readFileSync(fromRoot("dist/plainweave.js")),
  })("build site -o out");
  expect(readFileSync(here("out/index.html"), "utf8")).toContain(">One<");
  for (const folder of ["site", "out"]) {
    await tab.goto(`${serveFolder(server, here(folder))}index.html`);
    await expect.poll(() => isBound(tab)).toBe(true);
    expect(await tab.evaluate(() => l.innerText.match(/\w+/g).toSorted())).toEqual([
      "Caption",
      "Foot",
      "Head",
      "One",
    ]);
  }
});

test("a link with integrity still loads, and what the site's scripts set is still styled", async ({
  tab,
  server,
}) => {
  const head =
    '<link rel="stylesheet" href="plainweave.css" integrity="sha384-old"><script defer src="own.js"></script>';
  const body =
    "<aside>a</aside><button onclick=\"this.after(document.createElement('kbd'))\">b</button>";
  commandIn(here(), {
    "site/index.html": page(body, head),
    "site/own.js": 'document.querySelector("aside").dataset.status = "danger"',
  })("build site -o out");
  const base = serveFolder(server, here("out"));
  server.file(`${new URL(base).pathname}whole.css`, readFileSync(fromRoot("dist/plainweave.css")));
  server.file(
    `${new URL(base).pathname}whole.html`,
    page(body, head.replace(/plainweave.css" \S+"/, 'whole.css"')),
  );
  async function looksOf(name: string) {
    await tab.goto(base + name);
    return tab.evaluate(() => {
      document.querySelector("button").click();
      return [...document.querySelectorAll("aside[data-status],kbd")].map((element) => {
        const { backgroundColor, borderLeftColor, padding } = getComputedStyle(element);
        return [backgroundColor, borderLeftColor, padding];
      });
    });
  }
  const whole = await looksOf("whole.html");
  expect(whole).toHaveLength(2);
  expect(await looksOf("index.html")).toEqual(whole);
});

test("a picture that 500 rows show goes into an inlined page once, and is drawn in each", async ({
  tab,
  server,
}) => {
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><rect width="40" height="30"/><!--${"a".repeat(40_000)}--></svg>`;
  const run = commandIn(here(), {
    "a.html":
      '<ul data-src="a.json"><template><li><img alt="" data-field-attr="src: ."></li></template></ul>',
    "a.json": JSON.stringify(Array(500).fill("a.svg")),
    "a.svg": picture,
  });
  expect(run("inline a.html -o out.html")).toMatchObject({ status: 0, stderr: "" });
  const html = readFileSync(here("out.html"), "utf8");
  expect([html.split(btoa(picture)).length - 1, run("inline out.html").stdout === html]).toEqual([
    1,
    true,
  ]);
  await tab.goto(server.file("/alone/out.html", html));
  await expect
    .poll(() =>
      tab.evaluate(() =>
        [...document.images].map(
          ({ offsetWidth, offsetHeight }) => `${offsetWidth} ${offsetHeight}`,
        ),
      ),
    )
    .toEqual(Array(500).fill("40 30"));
});
