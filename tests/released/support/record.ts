// Records what a release does with the examples, the program and the site's source in its folder.
// Run it once, on the release's own files: tsx tests/released/support/record.ts VERSION DIST

import { execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { findChromium } from "../../support/engines.ts";
import { startServer } from "../../support/server.ts";
import { measure } from "./measure.ts";
import { frozen, pagesIn, runProgram, serveExample, serveFolder, visit, wordsOf } from "./pages.ts";
import { describe, formatPage, legend, widths } from "./relations.ts";

const [version, dist] = process.argv.slice(2);
if (!dist) throw new Error("Name a version, and the folder of its built files.");

/** A later stylesheet may size things differently, so a relation must hold in all of these. */
const trials = [
  { scale: 1, style: "" },
  { scale: 0.88, style: ":root { font-size: 18px }" },
  { scale: 1.12, style: ":root { font-size: 14px }" },
  { scale: 0.94, style: ":root { --pw-space: 1.4rem } * { letter-spacing: 0.08em }" },
  { scale: 1.06, style: ":root { --pw-space: 0.6rem } * { letter-spacing: -0.06em }" },
];

const server = await startServer();
const browser = await chromium.launch((await findChromium()).launchOptions);
const tab = await browser.newPage();
// tsx wraps named functions in this helper, which the page lacks.
await tab.addInitScript("window.__name = (value) => value");
serveFolder(server, "/release", dist);

const save = (file: string, text: string) => writeFileSync(frozen(version, file), `${text}\n`);
const saveJson = (file: string, value: unknown) => save(file, JSON.stringify(value, null, 2));

async function relationsAt(width: number) {
  const measured = [];
  for (const { scale, style } of trials) {
    await tab.setViewportSize({ width: Math.round(width * scale), height: 800 });
    await tab.evaluate(async (text) => {
      window.trial ??= document.head.appendChild(document.createElement("style"));
      window.trial.textContent = text;
      await frames(3);
    }, style);
    measured.push(await tab.evaluate(measure));
  }
  return describe(measured);
}

async function recordPage(name: string, url: string) {
  await visit(tab, url, widths.wide);
  const wide = await relationsAt(widths.wide);
  const phone = await relationsAt(widths.phone);
  return formatPage(name, { wide, phone });
}

async function recordExamples() {
  const pages = [];
  for (const file of pagesIn(frozen(version, "examples")))
    pages.push(await recordPage(file, serveExample(server, version, file, "/release")));
  save("examples.txt", [legend, ...pages].join("\n\n"));
}

async function recordSite() {
  const [source, inPlace, output] = ["source", "in-place", "output"].map((name) =>
    frozen(version, "site", name),
  );
  const build = (...args: string[]) =>
    execFileSync(process.execPath, [join(dist, "cli.js"), "build", ...args], { stdio: "inherit" });
  for (const folder of [inPlace, output]) rmSync(folder, { recursive: true, force: true });
  cpSync(source, inPlace, { recursive: true });
  build(inPlace);
  build(source, "-o", output);

  serveFolder(server, "/site", inPlace);
  const pages = [];
  const words = {};
  for (const file of pagesIn(source)) {
    pages.push(await recordPage(file, `${server.origin}/site/${file}`));
    words[file] = await wordsOf(tab);
  }
  save("site.txt", [legend, ...pages].join("\n\n"));
  saveJson("site.json", words);
}

async function recordTheme() {
  const url = serveExample(server, version, "theme-toggle-buttons.html", "/release");
  await visit(tab, url, widths.wide);
  const saved = {};
  for (const theme of ["light", "dark"]) {
    await tab.locator("button").first().click();
    saved[theme] = await tab.evaluate(() => Object.fromEntries(Object.entries(localStorage)));
  }
  saveJson("theme.json", saved);
}

try {
  saveJson("program.json", await runProgram(tab, server, version, dist));
  await recordSite();
  await recordExamples();
  await recordTheme();
} finally {
  await browser.close();
  server.close();
}
