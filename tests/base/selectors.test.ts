import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import postcss from "postcss";
import parser from "postcss-selector-parser";
import { exposeKeys } from "../../js/bundle/selector-keys.ts";
import { fromRoot } from "../support/paths.ts";

function exposed(selector: string) {
  const sheet = postcss.parse(`${selector}{}`);
  exposeKeys(sheet);
  return sheet.first.selectors;
}

test("a list that hides a rule's key is written out, at the weight that it had", () => {
  expect(exposed(":is(h1,h2)>*")).toEqual(["h1>*", "h2>*"]);
  expect(exposed(":where(h1,h2)")).toEqual([":where(h1)", ":where(h2)"]);
  expect(exposed(":is(h1,h2)>:where(nav>*)")).toEqual(["h1>:where(nav>*)", "h2>:where(nav>*)"]);
  expect(exposed(":is(.a,.b) td")).toEqual([".a td", ".b td"]);
  expect(exposed(":is(p,[a])")).toEqual([":where(p):is(p,[a])", "[a]"]);
});

test("a selector that has a key, or can't get one, stays as it is", () => {
  for (const selector of [":is(h1,h2)>img", ":is(p,:hover)", "*"])
    expect(exposed(selector)).toEqual([selector]);
});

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

function hasesForWebKit() {
  const found = partsIn(
    [wholeSheet, ...carriedByScripts],
    [":has"],
    ({ parent }) => !/^not ?\(hanging-punctuation/.test(parent.params),
  );
  expect(found.length).toBeGreaterThan(100);
  return found;
}

// Either of these makes a long page take many seconds in WebKit, if it is drawn while it still loads.
test("no :has() has a combinator in brackets", () => {
  const nested = new Set();
  for (const has of hasesForWebKit()) {
    has.walkCombinators(({ parent }) => {
      // The parser takes the signs and spaces in :nth-child() for combinators too.
      if (/^:(is|not|where)$/.test(parent.parent.value)) nested.add(String(has));
    });
  }
  expect([...nested]).toEqual([]);
});

test("a :has() counts only a row's cells, or the first few children", () => {
  const counts = new Set();
  for (const has of hasesForWebKit()) {
    has.walkPseudos((part) => {
      if (part.value.startsWith(":nth-")) counts.add(testedBefore(part) + String(part));
    });
  }
  expect(
    [...counts].filter((count) => !/^(:is\(th,td\)|:nth-child\(-n\+20\))/.test(count)),
  ).toEqual([]);
});

// Otherwise WebKit counts the siblings of each row of any long list, once for each such rule.
test("no rule counts an element's later siblings before it has asked about its tag or its parent", () => {
  const counts = partsIn([wholeSheet], [":nth-last-child"]).map(testedBefore);
  expect(counts.length).toBeGreaterThan(10);
  expect(counts.filter((before) => !/^(:is\()?[a-z]|>\*\)/.test(before))).toEqual([]);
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
