// Takes out of the stylesheet what can match nothing in a site.

import { compare, selectorSpecificity } from "@csstools/selector-specificity";
import postcss, { type AtRule, type Container, type Root, type Rule } from "postcss";
import parser, { type Node, type Pseudo, type Selector } from "postcss-selector-parser";
import { createJudge, type Later } from "./judge.ts";
import { createUsage, type Usage } from "./usage.ts";

type Judge = (selector: Selector) => boolean;

const isList = (node: Node): node is Pseudo =>
  node.type === "pseudo" && /^:(is|where|not|has)$/.test(node.value);

/** Takes dead branches out of a selector's lists, where that leaves its weight as it is. */
function prune(selector: Selector, mayMatch: Judge, isWeightless = false): void {
  for (const list of selector.nodes.filter(isList)) {
    const weighsNothing = isWeightless || list.value === ":where";
    const weight = selectorSpecificity(list);
    const keepsWeight = (other: Selector): boolean =>
      weighsNothing || compare(selectorSpecificity(other), weight) === 0;
    for (const branch of list.nodes.slice()) {
      const isSpare = list.nodes.some((other) => other !== branch && keepsWeight(other));
      if (isSpare && !mayMatch(branch)) branch.remove();
      else prune(branch, mayMatch, weighsNothing);
    }
  }
}

const parse = (selectors: string): Selector[] => parser().astSync(selectors).nodes;

/** `outer` is what an `&` stands for. */
function cutRule(rule: Rule, mayMatch: Judge, outer: string): void {
  const inFull = (selector: Selector): string => String(selector).replaceAll("&", `:is(${outer})`);
  const written = parse(rule.selector);
  const alive = written.filter((selector) =>
    parse(inFull(selector)).some((full) => mayMatch(full)),
  );
  if (alive.length === 0) return void rule.remove();
  // A nested rule has the weight of the heaviest selector around it, so that list stays whole.
  const hasRules = rule.nodes.some(({ type }) => type !== "decl");
  const kept = hasRules ? written : alive;
  for (const selector of alive) prune(selector, mayMatch);
  rule.selector = [...new Set(kept.map(String))].join();
  cutRules(rule, mayMatch, alive.map(inFull).join());
}

function cutRules(holder: Container, mayMatch: Judge, outer = ""): void {
  holder.each((node) => {
    if (node.type === "rule") cutRule(node, mayMatch, outer);
    else if (node.type === "atrule" && node.name !== "keyframes") cutRules(node, mayMatch, outer);
  });
}

/** Keyframes and registered properties that nothing names any more, and blocks that have become empty. */
function sweepBlocks(sheet: Root, words: Set<string>): void {
  const named = new Set(words);
  sheet.walkDecls(({ prop, value }) =>
    `${prop} ${value}`.match(/[\w-]+/g)?.forEach((word) => named.add(word)),
  );
  const blocks: (AtRule | Rule)[] = [];
  sheet.walk((node) => {
    if (node.type === "atrule" || node.type === "rule") blocks.push(node);
  });
  for (const block of blocks.toReversed()) {
    const kind = block.type === "atrule" ? block.name : "";
    if (block.type === "atrule" && /^(keyframes|property|page)$/.test(kind)) {
      if (!named.has(block.params)) block.remove();
    } else if (kind !== "layer" && block.nodes?.length === 0) block.remove();
  }
}

export interface Cutter extends Pick<Usage, "add"> {
  cut(this: void, later: Later): string;
}

export function createCutter(css: string): Cutter {
  const sheet = postcss.parse(css, { map: { prev: false } });
  // The only comment names the source map, which doesn't go with a cut sheet.
  sheet.walkComments((comment) => void comment.remove());
  const selectors: string[] = [];
  sheet.walkRules(({ selector }) => void selectors.push(selector));
  const { kinds, add, isEverInside } = createUsage(selectors);

  function cut(later: Later): string {
    if (!later.kept.has("all")) {
      cutRules(sheet, createJudge([...kinds.values()], isEverInside, later));
      sweepBlocks(sheet, later.words);
    }
    return sheet.toString().trim();
  }

  return { add, cut };
}
