// Takes out of the stylesheet what can match nothing in a site.

import { compare, selectorSpecificity } from "@csstools/selector-specificity";
import postcss, { AtRule, type Root } from "postcss";
import parser, { type Pseudo, type Selector } from "postcss-selector-parser";
import { createJudge, type Later } from "./judge.ts";
import { createUsage, type Usage } from "./usage.ts";

/** Takes dead branches out of a selector's lists, where that leaves its weight as it is. */
function prune(
  selector: Selector,
  mayMatch: (selector: Selector) => boolean,
  isWeightless = false,
): void {
  for (const list of selector.nodes.filter(
    (node): node is Pseudo => node.type === "pseudo" && /^:(is|where|not|has)$/.test(node.value),
  )) {
    const weighsNothing = isWeightless || list.value === ":where";
    const weight = selectorSpecificity(list);
    for (const branch of list.nodes.slice()) {
      const others = list.nodes.filter((other) => other !== branch);
      const isSpare =
        others.length > 0 &&
        (weighsNothing ||
          others.some((other) => compare(selectorSpecificity(other), weight) === 0));
      if (isSpare && !mayMatch(branch)) branch.remove();
      else prune(branch, mayMatch, weighsNothing);
    }
  }
}

/** Keyframes and registered properties that nothing names any more, and blocks that have become empty. */
function sweep(sheet: Root, { words }: Later): void {
  const named = new Set(words);
  sheet.walkDecls(({ prop, value }) =>
    `${prop} ${value}`.match(/[\w-]+/g)!.forEach((word) => named.add(word)),
  );
  const blocks: AtRule[] = [];
  sheet.walkAtRules((block) => void blocks.push(block));
  for (const block of blocks.toReversed()) {
    const isUnused = /^(keyframes|property|page)$/.test(block.name)
      ? !named.has(block.params)
      : block.name !== "layer" && block.nodes?.length === 0;
    if (isUnused) block.remove();
  }
}

export interface Cutter extends Pick<Usage, "add"> {
  cut(this: void, later: Later): string;
}

export function createCutter(css: string): Cutter {
  const sheet = postcss.parse(css);
  const rules: postcss.Rule[] = [];
  sheet.walkRules((rule) => {
    const isKeyframe = rule.parent instanceof AtRule && rule.parent.name === "keyframes";
    if (!isKeyframe) rules.push(rule);
  });
  const { kinds, add, isEverInside } = createUsage(rules.map(({ selector }) => selector));

  function cut(later: Later): string {
    if (later.kept.has("all")) return css;
    const mayMatch = createJudge([...kinds.values()], isEverInside, later);
    for (const rule of rules) {
      const alive = parser()
        .astSync(rule.selector)
        .nodes.filter((selector) => mayMatch(selector));
      for (const selector of alive) prune(selector, mayMatch);
      if (alive.length === 0) rule.remove();
      else rule.selector = [...new Set(alive.map(String))].join();
    }
    sweep(sheet, later);
    return sheet.toString();
  }

  return { add, cut };
}
