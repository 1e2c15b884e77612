import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { findExample } from "../../site/_config/examples.ts";
import { commandIn, serveFolder } from "../cli/support.ts";
import { fromRoot } from "../support/paths.ts";
import { chromiumShared, expect, stylesheet, test } from "../support/test.ts";

const built = (name: string) => readFileSync(fromRoot("dist", name), "utf8");

for (const [name, rule, source] of [
  ["plainweave.css", "[data-layout~=switcher i]{--_count", "css/layouts/switcher.css"],
  ["classless.css", "legend{margin-inline", "css/base/forms.css"],
  [
    "layouts.css",
    ":where([data-layout~=switcher i]):not(x x){--_count",
    "css/layouts/switcher.css",
  ],
]) {
  test(`the map of ${name} names a rule's source file and line`, chromiumShared, () => {
    const css = built(name);
    const map = JSON.parse(built(/sourceMappingURL=(\S+)/.exec(css)[1]));
    const found: any = new SourceMap(map).findEntry(0, css.indexOf(rule));
    expect(found.originalSource).toContain(source);
    const lines = map.sourcesContent[map.sources.indexOf(found.originalSource)].split("\n");
    expect(lines[found.originalLine]).toMatch(/switcher|legend/);
  });
}

test("classless.css lays bare elements out as the whole sheet does, and has no patterns", async ({
  open,
  tab,
}) => {
  const bare = ["text", "lists", "form", "controls", "details", "figure", "code"]
    .map((name) =>
      findExample(`elements-${name}`).markup.replaceAll(/ data-[\w-]+(="[^"]*")?/g, ""),
    )
    .join("");
  const geometry = () => boxes("body *").flatMap(({ left, top, width }) => [left, top, width]);
  await open(bare);
  await tab.evaluate(() => Promise.all($$("img").map((picture) => picture.decode())));
  const whole = await tab.evaluate(geometry);
  await open(bare, { head: stylesheet("classless") });
  await tab.evaluate(() => Promise.all($$("img").map((picture) => picture.decode())));
  expect(await tab.evaluate(geometry)).toBeNear(whole, 0.1);
  await open('<div data-layout="grid"></div>', { head: stylesheet("classless") });
  expect(await tab.evaluate(() => css("div").display)).toBe("block");
});

const page = (body: string, head = "") => `<!DOCTYPE html><title>A</title>${head}<body>${body}`;

test(
  "a built page is as wide as it was, and says so, unless a script may add layouts",
  chromiumShared,
  async ({ tab, server }) => {
    const folder = test.info().outputPath();
    const grid = '<div data-layout="grid"></div>';
    const run = commandIn(folder, {
      "wide.html": page(`<hr>${grid}`),
      "prose.html": page(`<hr><article>${grid}</article>`),
    });
    await tab.setViewportSize({ width: 1300, height: 700 });
    for (const [flags, marks] of [
      ["", ["layout", "prose"]],
      [" --keep grid", ["auto", "auto"]],
    ] as const) {
      expect(run(`build .${flags}`).status).toBe(0);
      const seen = [];
      for (const name of ["wide", "prose"]) {
        await tab.goto(`${serveFolder(server, folder)}${name}.html`);
        seen.push(
          await tab.evaluate(() => [
            document.querySelector("hr").offsetWidth,
            document.body.dataset.pwWidth,
          ]),
        );
      }
      expect(seen).toEqual([
        [1024, marks[0]],
        [704, marks[1]],
      ]);
    }
  },
);

test("build cuts a page's own classless.css, and adds no other sheet", chromiumShared, () => {
  const folder = test.info().outputPath();
  const run = commandIn(folder, {
    "index.html": page("<p>a</p>", '<link rel="stylesheet" href="classless.css">'),
    "classless.css": built("classless.css"),
  });
  expect(run("build .").status).toBe(0);
  expect(readFileSync(`${folder}/index.html`, "utf8").match(/href="[^"]*"/g)).toEqual([
    expect.stringMatching(/plainweave\/classless\.\w{8}\.css/),
  ]);
});
