// The limits are in limits.json. Raising one takes a commit of its own that says what was tried.

import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import postcss from "postcss";
import { fromRoot } from "../support/paths.ts";
import { limits, sizeOf } from "../support/sizes.ts";

const built = (name: string) => readFileSync(fromRoot("dist", name), "utf8");

for (const [name, limit] of Object.entries<number>(limits.gzipped)) {
  test(`${name} is within its budget`, () => {
    expect(sizeOf(name)).toBeLessThanOrEqual(limit);
    expect(built(name), "It has no static imports to count.").not.toMatch(/\bimport\s*[{*"]/);
  });
}

test("plainweave.css is short enough to read in the inspector", () => {
  const selectors: string[] = [];
  postcss.parse(built("plainweave.css")).walkRules((rule) => {
    selectors.push(...rule.selectors);
  });
  const { rawBytes, longestSelector, selectorsWithHas } = limits.stylesheet;
  expect(Buffer.byteLength(built("plainweave.css"))).toBeLessThanOrEqual(rawBytes);
  expect(selectors.filter(({ length }) => length > longestSelector)).toEqual([]);
  expect(selectors.filter((selector) => selector.includes(":has(")).length).toBeLessThanOrEqual(
    selectorsWithHas,
  );
});
