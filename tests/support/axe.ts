import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { fromRoot } from "./paths.ts";

const wcag22AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const minified = readFileSync(fromRoot("node_modules/axe-core/axe.min.js"), "utf8");

/** What axe finds against WCAG 2.2 AA, one line for each element. Frames hold examples, which have their own runs. */
export async function violations(page: Page) {
  // Loading axe takes longer than running it, so load it once, and into the top frame alone.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${minified};0`);
  const builder = new AxeBuilder({ page, axeSource: "window.axe ??= { configure() {} }" });
  const results = await builder.setLegacyMode().options({ iframes: false }).withTags(wcag22AA).analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`));
}

export async function violationsInBothThemes(page: Page) {
  await page.emulateMedia({ colorScheme: "dark" });
  const dark = await violations(page);
  await page.emulateMedia({ colorScheme: "light" });
  return [...(await violations(page)), ...dark.map((line) => `(dark) ${line}`)];
}
