import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { fromRoot } from "./paths.ts";

const wcag22AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const minified = readFileSync(fromRoot("node_modules/axe-core/axe.min.js"), "utf8");

/** AxeBuilder loads and configures its source in every frame on each run, so it is given this. */
const loadNothing = "window.axe ??= { configure() {} }; 0";

/** axe judges no contrast over a gradient, so a look's faint wash is lifted while it runs. */
function liftWash() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("* { --pw-backdrop: none !important; --pw-band-backdrop: none !important }");
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

function restoreWash() {
  document.adoptedStyleSheets = [...document.adoptedStyleSheets].slice(0, -1);
}

/** What axe finds against WCAG 2.2 AA, one line for each element. Frames hold examples, which have their own runs. */
export async function violations(page: Page) {
  // Loading axe takes longer than running it, so it is loaded once, into the top frame alone.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${minified};0`);
  await page.evaluate(liftWash);
  const results = await new AxeBuilder({ page, axeSource: loadNothing })
    // The other mode opens a second page for each run.
    .setLegacyMode()
    // To describe all that passes, and send it here, takes ten times as long as the checks.
    .options({ iframes: false, resultTypes: ["violations"], reporter: "no-passes" })
    .withTags(wcag22AA)
    .analyze();
  await page.evaluate(restoreWash);
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`),
  );
}

export async function violationsInBothThemes(page: Page) {
  await page.emulateMedia({ colorScheme: "dark" });
  const dark = await violations(page);
  await page.emulateMedia({ colorScheme: "light" });
  return [...(await violations(page)), ...dark.map((line) => `(dark) ${line}`)];
}
