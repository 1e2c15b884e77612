// The examples and the program in 0.1.0/ are as they were at that release. Later builds must run them unchanged.

import { readdirSync, readFileSync } from "node:fs";
import { check } from "../../js/tools/check/index.ts";
import { isBound } from "../support/bound.ts";
import { fromRoot } from "../support/paths.ts";
import { functionNames } from "../support/patterns.ts";
import { autoScript, chromiumShared, expect, stylesheet, test } from "../support/test.ts";

const read = (path: string) => readFileSync(fromRoot("tests/released/0.1.0", path), "utf8");

/** For each example: how many rows, buttons and other parts the release made, and which way each layout ran. */
const recorded = JSON.parse(read("examples.json"));

/** Runs in the page. */
const outline = () => ({
  parts: $$("[data-part]:not([data-part=dot])")
    .map(({ dataset }) => `${dataset.part}`)
    .toSorted((a, b) => (a < b ? -1 : 1))
    .join(" "),
  layouts: $$("[data-layout]")
    .map(
      (layout) =>
        `${css(layout).display} ${[...layout.children].filter((child) => !child.dataset.part && box(child).width > 0).length}`,
    )
    .join(", "),
});

for (const file of readdirSync(fromRoot("tests/released/0.1.0/examples"))) {
  test(
    `the released ${file} checks, binds and is laid out as it was`,
    chromiumShared,
    async ({ run, tab }) => {
      const markup = read(`examples/${file}`);
      expect(check(markup)).toEqual([]);
      await run(markup, { head: stylesheet() + autoScript });
      await expect.poll(() => isBound(tab)).toBe(true);
      await expect.poll(() => tab.evaluate(outline)).toEqual(recorded[file]);
      expect(await tab.evaluate(() => [sidewaysScroll(), warnings])).toEqual([0, []]);
    },
  );
}

test("a program for the released API sees what it saw, with each module copied alone", async ({
  open,
  tab,
  server,
}) => {
  for (const name of Object.keys(functionNames))
    server.file(`/alone/${name}.js`, readFileSync(fromRoot("dist", `${name}.js`)));
  const url = server.file("/program.js", read("program.js"));
  await open("");
  expect(await tab.evaluate(async (path) => (await import(path)).program("/alone"), url)).toEqual(
    JSON.parse(read("program.json")),
  );
});
