// Browsers file each rule under a tag, class or attribute of its subject, and skip it when the ancestors that it names
// are absent. They see none of these inside a list such as :is(h1, h2), and then try the rule on every element.

import { compare, selectorSpecificity } from "@csstools/selector-specificity";
import type { Root } from "postcss";
import parser, { type Node, type Pseudo, type Selector } from "postcss-selector-parser";

/** Too many elements are these, or are inside them, for the tag to spare much. */
const everywhere = /^(body|tr|td|li|a)$/;
const filedPseudo = /^:(root|host|focus-visible|:placeholder|:file-selector-button|:-webkit-.*)$/;

const parse = (selector: string): Selector => parser().astSync(selector).first;
const isList = (node: Node): node is Pseudo =>
  node.type === "pseudo" && /^:(is|where)$/.test(node.value);

/** The parts that describe the subject or one of its ancestors, the nearest first. Those of siblings are no help. */
function helpfulParts({ nodes }: Selector): Node[] {
  let isSibling = false;
  return nodes.toReversed().filter((node) => {
    if (node.type === "combinator") isSibling = /[+~]/.test(node.value);
    return node.type !== "combinator" && !isSibling;
  });
}

const subjectOf = ({ nodes }: Selector): Node[] =>
  nodes.slice(nodes.findLastIndex(({ type }) => type === "combinator") + 1);

/** Where a selector stands. In a list on the rule's subject, what comes before a combinator is no help. */
type Place = "rule" | "subject" | "ancestor";

/** Each part that may be a key, with the place of any selector inside it. */
function candidates(selector: Selector, place: Place): [Node, Place][] {
  const subject = subjectOf(selector);
  return (place === "subject" ? subject : helpfulParts(selector)).map((node) => [
    node,
    place !== "ancestor" && subject.includes(node) ? "subject" : "ancestor",
  ]);
}

function isKey([node, place]: [Node, Place]): boolean {
  if (node.type !== "pseudo")
    return node.type !== "universal" && !everywhere.test(String(node).trim());
  return (
    filedPseudo.test(node.value) ||
    (isList(node) && node.length === 1 && candidates(node.first, place).some(isKey))
  );
}

/** Its branches can stand in its place, with no brackets. */
const isBare = (list: Pseudo): boolean => !list.prev() && list.value === ":is";

/** The selector once for each branch of one of its lists. Each keeps the weight that the list had. */
function splitAt(selector: Selector, list: Pseudo, branches: string[]): string[] {
  return branches.map((branch) => {
    const isLighter = compare(selectorSpecificity(parse(branch)), selectorSpecificity(list)) < 0;
    const part = isLighter
      ? `:where(${branch})${list.toString()}`
      : isBare(list)
        ? branch
        : `${list.value}(${branch})`;
    return selector.nodes.map((node) => (node === list ? part : node.toString())).join("");
  });
}

/** The fewest selectors that together mean the same and each have a key, or undefined if there are none. */
function withKeys(written: string, place: Place = "rule"): string[] | undefined {
  const selector = parse(written);
  const parts = candidates(selector, place);
  if (parts.some(isKey)) return [written];
  const ways = parts.flatMap(([list, inside]) => {
    if (!isList(list)) return [];
    const branches = list.nodes.map((branch) =>
      withKeys(String(branch), isBare(list) ? place : inside),
    );
    return branches.includes(undefined)
      ? []
      : [splitAt(selector, list, branches.flat() as string[])];
  });
  return ways.toSorted((a, b) => a.length - b.length)[0];
}

/** Writes out the lists that would hide a rule's key. The sheet must have no nesting. */
export function exposeKeys(sheet: Root): void {
  sheet.walkRules((rule) => {
    rule.selectors = rule.selectors.flatMap((selector) => withKeys(selector) ?? selector);
  });
}
