import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { fromRoot } from "./paths.ts";

const wcag22AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const minified = readFileSync(fromRoot("node_modules/axe-core/axe.min.js"), "utf8");

/** What axe finds against WCAG 2.2 AA, one line for each element. Frames hold examples, which have their own runs. */
export async function violations(page: Page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${minified};0`);
  // To describe all that passes, and send it here, takes ten times as long as the checks.
  return page.evaluate(async (runOnly) => {
    const results = await axe.run({ runOnly, iframes: false, resultTypes: ["violations"] });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`),
    );
  }, wcag22AA);
}

export async function violationsInBothThemes(page: Page) {
  await page.emulateMedia({ colorScheme: "dark" });
  const dark = await violations(page);
  await page.emulateMedia({ colorScheme: "light" });
  return [...(await violations(page)), ...dark.map((line) => `(dark) ${line}`)];
}
