import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../support/paths.ts";
import { budgets, sizeOf } from "../support/sizes.ts";

const page = readFileSync(fromRoot("site/performance/index.md"), "utf8");

for (const [name, budget] of Object.entries(budgets)) {
  test(`${name} is the size that the manual says, beside its target`, () => {
    const row = page.split("\n").find((line) => line.startsWith(`| \`${name}\` |`));
    const [stated, target] = row.split("|").slice(2, 4).map((cell) => Number(cell.replaceAll(",", "")));
    expect(target).toBe(budget);
    // Versions of zlib differ by a little.
    expect(Math.abs(sizeOf(name) / stated - 1)).toBeLessThan(0.01);
    expect(readFileSync(fromRoot("dist", name), "utf8"), "It has no static imports to count.").not.toMatch(/\bimport\s*[{*"]/);
  });
}
