// Opens a release's frozen files, in the same way for the recorder and for the tests.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { isBound } from "../../support/bound.ts";
import { fromRoot } from "../../support/paths.ts";
import type { Server } from "../../support/server.ts";

export const frozen = (...parts: string[]) => fromRoot("tests/released", ...parts);
export const readFrozen = (...parts: string[]) => readFileSync(frozen(...parts), "utf8");

export const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll("\\", "/"))
    .toSorted();

export const pagesIn = (folder: string) => filesIn(folder).filter((path) => path.endsWith(".html"));

export function serveFolder(server: Server, url: string, folder: string) {
  for (const path of filesIn(folder))
    server.file(`${url}/${path}`, readFileSync(join(folder, path)));
}

/** Serves the pictures and the data that a release's examples and program ask for. */
function serveAssets(server: Server, version: string) {
  for (const name of ["images", "data"])
    serveFolder(server, `/${version}/examples/${name}`, frozen(version, "examples", name));
}

const pageOf = (head: string, body: string) => `<!doctype html><html lang="en">
<meta charset="utf-8"><title>Released</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
${head}${body}`;

/** An example as a page that links the files at the URL `dist`. */
export function examplePage(version: string, file: string, dist = "/dist") {
  const head = `<script src="/probe.js"></script>
<link rel="stylesheet" href="${dist}/plainweave.css">
<script type="module" src="${dist}/auto.js"></script>`;
  return pageOf(head, readFrozen(version, "examples", file));
}

/** Serves that page, and returns its address. */
export function serveExample(server: Server, version: string, file: string, dist?: string) {
  serveAssets(server, version);
  return server.file(`/${version}/examples/${file}`, examplePage(version, file, dist));
}

/** Opens a page, and waits for its scripts and data. Reduced motion keeps a reel at its start. */
export async function visit(tab: Page, url: string, width: number) {
  await tab.emulateMedia({ reducedMotion: "reduce" });
  await tab.setViewportSize({ width, height: 800 });
  await tab.goto(url);
  // A finished site is opened as it is, so the probe comes afterwards.
  if (!(await tab.evaluate(() => "sidewaysScroll" in window)))
    await tab.addScriptTag({ url: "/probe.js" });
  await expect.poll(() => isBound(tab), { intervals: [20] }).toBe(true);
}

/** Runs a release's program on the files in the folder `dist`, with each module copied alone. */
export async function runProgram(tab: Page, server: Server, version: string, dist: string) {
  serveAssets(server, version);
  const url = server.file(`/${version}/program.js`, readFrozen(version, "program.js"));
  server.file("/alone/plainweave.css", readFileSync(join(dist, "plainweave.css")));
  const head = '<link rel="stylesheet" href="plainweave.css">';
  await tab.setViewportSize({ width: 1000, height: 700 });
  await tab.goto(server.file("/alone/index.html", pageOf(head, "<body>")));
  for (const name of await tab.evaluate(async (path) => (await import(path)).modules, url))
    server.file(`/alone/${name}/${name}.js`, readFileSync(join(dist, `${name}.js`)));
  return tab.evaluate(async (path) => (await import(path)).program("/alone"), url);
}

/** The words of a page, without those of the parts that a script makes. */
export const wordsOf = (tab: Page) =>
  tab.evaluate(() => {
    const copy = document.body.cloneNode(true) as HTMLElement;
    for (const part of copy.querySelectorAll("[data-part], script")) part.remove();
    return copy.textContent.replaceAll(/\s+/g, " ").trim();
  });
