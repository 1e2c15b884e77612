import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import postcss from "postcss";
import parser from "postcss-selector-parser";
import { fromRoot } from "../support/paths.ts";

/** What a browser tests on the same element before it comes to this part of a selector. */
function testedBefore(part): string {
  const earlier = part.parent.nodes.slice(0, part.parent.index(part));
  const start = earlier.findLastIndex(({ type }) => type === "combinator") + 1;
  return (
    (start === 0 && part.parent.parent.type === "pseudo" ? testedBefore(part.parent.parent) : "") +
    earlier.slice(start).join("")
  );
}

const wholeSheet = fromRoot("dist/plainweave.css");
const carriedByScripts = ["effects", "features"].flatMap((folder) =>
  readdirSync(fromRoot("css", folder)).map((name) => fromRoot("css", folder, name)),
);

/** Each pseudo-class or combinator with one of these values, in the rules that count. */
function partsIn(paths: string[], values: string[], counts = (_rule) => true) {
  const found = [];
  for (const path of paths) {
    postcss.parse(readFileSync(path, "utf8")).walkRules((rule) => {
      if (!counts(rule)) return;
      parser()
        .astSync(rule.selector)
        .walk((part) => {
          if (values.includes(part.value)) found.push(part);
        });
    });
  }
  return found;
}

function hases() {
  const found = partsIn([wholeSheet, ...carriedByScripts], [":has"]);
  expect(found.length).toBeGreaterThan(50);
  return found;
}

// This makes a long page take many seconds in WebKit, if it is drawn while it still loads.
test("no :has() has a combinator in brackets", () => {
  const nested = new Set();
  for (const has of hases()) {
    has.walkCombinators(({ parent }) => {
      // The parser takes the signs and spaces in :nth-child() for combinators too.
      if (/^:(is|not|where)$/.test(parent.parent.value)) nested.add(String(has));
    });
  }
  expect([...nested]).toEqual([]);
});

// Otherwise WebKit counts the siblings of each row of any long list, once for each such rule.
test("no rule counts an element's later siblings before it has asked about its tag or its parent", () => {
  const counts = partsIn([wholeSheet], [":nth-last-child"]).map(testedBefore);
  expect(counts.length).toBeGreaterThan(5);
  expect(counts.filter((before) => !/^&?(:is\()?[a-z]|>\*\)/.test(before))).toEqual([]);
});

// Otherwise Chromium restyles all that is in the next element, after any insertion on any page.
test("outside :has(), no rule asks for any element that follows another", () => {
  const isInHas = ({ parent }) => Boolean(parent) && (parent.value === ":has" || isInHas(parent));
  const siblings = partsIn([wholeSheet, ...carriedByScripts], ["+", "~"]).flatMap((part) =>
    isInHas(part) ? [] : String(part.parent),
  );
  expect(siblings.length).toBeGreaterThan(10);
  expect(siblings.filter((selector) => /[+~]\s*\*(?![:[])/.test(selector))).toEqual([]);
});

const nestedRules = (name: string) => {
  const found = [];
  postcss.parse(readFileSync(fromRoot("dist", name), "utf8")).walkRules((rule) => {
    let outer: any = rule.parent;
    while (outer && outer.type !== "rule") outer = outer.parent;
    if (outer) found.push(rule);
  });
  return found;
};

test("element styles are flat, for the browsers that can't nest", () => {
  expect(nestedRules("classless.css").map(String)).toEqual([]);
  expect(readFileSync(fromRoot("dist/classless.css"), "utf8")).not.toContain("&");
});

// The first browsers to nest take a selector that starts with a letter for a declaration.
for (const name of ["plainweave.css", "layouts.css"]) {
  test(`each nested selector in ${name} starts with a sign`, () => {
    const selectors = nestedRules(name).flatMap((rule) => rule.selectors);
    expect(selectors.length).toBeGreaterThan(100);
    expect(selectors.filter((selector) => !/^[&:]/.test(selector))).toEqual([]);
  });
}
