import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { inline } from "../../js/tools/inline/index.ts";
import { fromRoot } from "../support/paths.ts";

const read = (name: string) => readFileSync(fromRoot(`dist/${name}`), "utf8");

test("no pattern's files bring another pattern's with them", () => {
  const needs: Record<string, string[]> = JSON.parse(read("auto-files.json"));
  for (const [name, [own]] of Object.entries(needs)) {
    const users = Object.keys(needs).filter((other) => needs[other].includes(own));
    const family = name.startsWith("reel") ? /^reel/ : new RegExp(`^${name}$`);
    expect(users.filter((user) => !family.test(user))).toEqual([]);
  }
});

test("a built site's auto.js asks only for shared files", () => {
  const imports = read("auto-for-build.js").match(/(?<=import\(["`]\.\/)[^"`]+/g);
  expect(imports.length).toBeGreaterThan(20);
  expect(imports.filter((name) => !name.startsWith("auto-"))).toEqual([]);
});

test("classic scripts are ASCII, so a page's encoding can't garble them", () => {
  const pieces = readdirSync(fromRoot("dist/inline")).map((name) => `inline/${name}`);
  const names = ["plainweave.js", "theme.js", ...pieces];
  expect(names.filter((name) => /\P{ASCII}/u.test(read(name)))).toEqual([]);
});

test("an inlined script has nothing that could hide or bring on its end tag", () => {
  const list = `<ul data-items='["a"]'><template><li data-field-html="."></li></template></ul>`;
  const { html } = inline(Buffer.from(list), "-");
  const [, code] = /<script data-plainweave="card-list-html">(.*?)<\/script>/s.exec(html);
  expect([code.includes("<!--"), code.endsWith("})();")]).toEqual([false, true]);
});
