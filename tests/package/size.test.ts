import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../support/paths.ts";
import { measuredFiles, sizeOf } from "../support/sizes.ts";

const page = readFileSync(fromRoot("site/performance/index.md"), "utf8");

for (const name of measuredFiles) {
  test(`${name} is the size that the manual says`, () => {
    const row = page.split("\n").find((line) => line.startsWith(`| \`${name}\` |`));
    const stated = Number(row.split("|")[2].replaceAll(",", ""));
    // Versions of zlib differ by a little.
    expect(Math.abs(sizeOf(name) / stated - 1)).toBeLessThan(0.01);
    expect(
      readFileSync(fromRoot("dist", name), "utf8"),
      "It has no static imports to count.",
    ).not.toMatch(/\bimport\s*[{*"]/);
  });
}
