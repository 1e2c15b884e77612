// The files in 0.2.0/ are as that release shipped or made them. Later builds must run them unchanged.

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { check } from "../../js/tools/check/index.ts";
import { fromRoot } from "../support/paths.ts";
import type { Server } from "../support/server.ts";
import { chromiumOnly, chromiumShared, expect, stylesheet, test } from "../support/test.ts";
import { expectRelations } from "./support/expect.ts";
import {
  examplePage,
  filesIn,
  frozen,
  pagesIn,
  readFrozen,
  runProgram,
  serveExample,
  serveFolder,
  visit,
  wordsOf,
} from "./support/pages.ts";
import { parsePages, widths } from "./support/relations.ts";

const version = "0.2.0";
const examples = parsePages(readFrozen(version, "examples.txt"));
const siteRelations = parsePages(readFrozen(version, "site.txt"));
const siteWords = JSON.parse(readFrozen(version, "site.json"));

for (const file of pagesIn(frozen(version, "examples"))) {
  test(`${file} checks, binds and keeps its layout`, chromiumShared, async ({ tab, server }) => {
    expect(check(examplePage(version, file))).toEqual([]);
    await visit(tab, serveExample(server, version, file), widths.wide);
    await expectRelations(tab, examples[file]);
    expect(await tab.evaluate(() => [...errors, ...warnings])).toEqual([]);
  });
}

test("a program sees what it saw, with each module copied alone", async ({ tab, server }) => {
  const seen = await runProgram(tab, server, version, fromRoot("dist"));
  expect(seen).toEqual(JSON.parse(readFrozen(version, "program.json")));
});

for (const [theme, stored] of Object.entries(JSON.parse(readFrozen(version, "theme.json")))) {
  test(`a saved ${theme} theme beats the system's`, chromiumOnly, async ({ tab, open, run }) => {
    await tab.emulateMedia({ colorScheme: theme === "dark" ? "light" : "dark" });
    await open("");
    await tab.evaluate((entries) => void Object.assign(localStorage, entries), stored);
    const shown = () => tab.evaluate(() => (rgb(css("p").color)[1] > 128 ? "dark" : "light"));

    await run("<p>Text</p>", { head: `${stylesheet()}<script src="/dist/theme.js"></script>` });
    expect(await shown()).toBe(theme);
    await run("<p>Text</p><button data-theme-toggle></button>");
    await expect.poll(shown).toBe(theme);
  });
}

/** Opens each page of the finished site in this folder, and uses its scripts. */
async function expectWholeSite(tab: Page, server: Server, folder: string) {
  // Each folder has an address of its own, so that no other can stand in for a missing file.
  const url = `/${crypto.randomUUID()}`;
  serveFolder(server, url, folder);
  const faults = [];
  tab.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
  tab.on("pageerror", ({ message }) => faults.push(message));
  tab.on("console", (message) => message.type() === "warning" && faults.push(message.text()));
  const show = (file: string) => visit(tab, `${server.origin}${url}/${file}`, widths.wide);

  for (const [file, words] of Object.entries(siteWords)) {
    await show(file);
    await expect.poll(() => wordsOf(tab)).toBe(words);
    await expectRelations(tab, siteRelations[file]);
  }
  await show("shop/index.html");
  await tab.getByRole("searchbox").fill("vase");
  await expect(tab.locator("#wares h2:visible")).toHaveText(["Floor vase"]);
  await show("index.html");
  await tab.getByRole("link", { name: "Firs in the mist" }).click();
  await expect(tab.getByRole("dialog")).toBeVisible();
  expect(faults).toEqual([]);
}

const contentsOf = (folder: string) =>
  Object.fromEntries(
    filesIn(folder).map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );

const builds = { "in-place": ["in-place"], output: ["source", "-o", "output"] };

for (const [name, args] of Object.entries(builds)) {
  test(`the finished site in ${name}/ opens whole`, chromiumShared, async ({ tab, server }) => {
    await expectWholeSite(tab, server, frozen(version, "site", name));
  });

  test(`build ${args.join(" ")} keeps it whole, twice`, chromiumShared, async ({ tab, server }) => {
    const cwd = test.info().outputPath("site");
    cpSync(frozen(version, "site"), cwd, { recursive: true });
    const build = () =>
      execFileSync(process.execPath, [fromRoot("dist/cli.js"), "build", ...args], { cwd });
    const source = contentsOf(frozen(version, "site/source"));

    build();
    const once = contentsOf(join(cwd, name));
    build();
    expect(contentsOf(join(cwd, name))).toEqual(once);
    expect(contentsOf(join(cwd, "source"))).toEqual(source);
    const assets = Object.entries(source).filter(([path]) => !path.endsWith(".html"));
    expect(once).toMatchObject(Object.fromEntries(assets));
    await expectWholeSite(tab, server, join(cwd, name));
  });
}
