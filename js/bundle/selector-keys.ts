// Browsers file each rule under a tag, class or attribute of its subject, and skip it when the ancestors that it names
// are absent. They see none of these inside a list such as :is(h1, h2), and then try the rule on every element.

import { compare, selectorSpecificity } from "@csstools/selector-specificity";
import type { Root } from "postcss";
import parser, { type Node, type Pseudo, type Selector } from "postcss-selector-parser";

const filedPseudo = /^:(root|host|focus-visible|any-link|:placeholder|:file-selector-button|:-webkit-.*)$/;

const parse = (selector: string): Selector => parser().astSync(selector).first;
const isList = (node: Node): node is Pseudo => node.type === "pseudo" && /^:(is|where)$/.test(node.value);

/** The parts that describe the subject or one of its ancestors, the nearest first. Those of siblings are no help. */
function helpfulParts({ nodes }: Selector): Node[] {
  let isSibling = false;
  return nodes.toReversed().filter((node) => {
    if (node.type === "combinator") isSibling = /[+~]/.test(node.value);
    return node.type !== "combinator" && !isSibling;
  });
}

function isKey(node: Node): boolean {
  if (node.type !== "pseudo") return node.type !== "universal" && node.value !== "body";
  return filedPseudo.test(node.value) || (isList(node) && node.length === 1 && helpfulParts(node.first).some(isKey));
}

export const hasKey = (selector: string): boolean => helpfulParts(parse(selector)).some(isKey);

/** The selector once for each branch of one of its lists. Each keeps the weight that the list had. */
function splitAt(selector: Selector, list: Pseudo, branches: string[]): string[] {
  const isBare = selector.first === list && list.value === ":is";
  return branches.map((branch) => {
    const isLighter = compare(selectorSpecificity(parse(branch)), selectorSpecificity(list)) < 0;
    const part = isLighter ? `:where(${branch})${list.toString()}` : isBare ? branch : `${list.value}(${branch})`;
    return selector.nodes.map((node) => (node === list ? part : node.toString())).join("");
  });
}

/** The fewest selectors that together mean the same and each have a key, or undefined if there are none. */
function withKeys(written: string): string[] | undefined {
  if (hasKey(written)) return [written];
  const selector = parse(written);
  const ways = helpfulParts(selector).filter(isList).flatMap((list) => {
    const branches = list.nodes.map((branch) => withKeys(String(branch)));
    return branches.includes(undefined) ? [] : [splitAt(selector, list, branches.flat() as string[])];
  });
  return ways.toSorted((a, b) => a.length - b.length)[0];
}

/** Writes out the lists that would hide a rule's key. The sheet must have no nesting. */
export function exposeKeys(sheet: Root): void {
  sheet.walkRules((rule) => {
    rule.selectors = rule.selectors.flatMap((selector) => withKeys(selector) ?? selector);
  });
}
