// Takes out of the stylesheet what can match nothing in a site. In any doubt, a rule stays.

import { compare, selectorSpecificity } from "@csstools/selector-specificity";
import postcss, { AtRule, type Root } from "postcss";
import parser, { type Pseudo, type Selector } from "postcss-selector-parser";
import { createUsage, keyOf, testOf, type Kind, type Usage } from "./usage.ts";

/** What comes as the page runs. */
export interface Later {
  /** The words in our scripts that the site loads. An element or a value that one of them makes is spelt there. */
  words: Set<string>;
  /** Elements and attributes, or values of them, that the author's scripts add. */
  kept: Set<string>;
  hasShadowRoots: boolean;
}

/** The browser, or any small script, may change these on any element. */
const states = /^(open|hidden|inert|disabled|readonly|tabindex|style|dir|aria-.*|data-theme)$/;

/** Our scripts set these on the author's elements. */
const marks = /^(data-(pw-.*|current|overflow|loading|error|empty|active|activated|loop|snap)|role|type)$/;

function compoundsOf({ nodes }: Selector): Selector["nodes"][] {
  const compounds: Selector["nodes"][] = [[]];
  for (const node of nodes) {
    if (node.type === "combinator") compounds.push([]);
    else compounds.at(-1)!.push(node);
  }
  return compounds;
}

function createJudge(kinds: Kind[], { words, kept, hasShadowRoots }: Later): (selector: Selector) => boolean {
  /** Stands for any element that a script makes. */
  const made: Kind = { tag: "", passes: new Set() };
  const all = [...kinds, made];
  const judged = new Map<string, boolean>();
  const isSpelt = (word: string): boolean => words.has(word) || kept.has(word);

  function fits(node: Selector["nodes"][number], kind: Kind): boolean {
    const test = testOf(node);
    if (node.type === "tag") return kind === made ? isSpelt(node.value) : node.value.toLowerCase() === kind.tag;
    if (test) {
      const { attribute: name, value } = test;
      const isOurs = (name === "class" || words.has(name)) && (value === undefined || words.has(value));
      return kind.passes.has(keyOf(test)) || states.test(name) || kept.has(name) || kept.has(value ?? name) || (isOurs && (kind === made || marks.test(name)));
    }
    if (node.type === "pseudo" && /^:(is|where)$/.test(node.value)) return node.nodes.some((branch) => mayMatch(branch, kind));
    if (node.type === "pseudo" && node.value === ":has") return node.nodes.some((branch) => mayMatch(branch));
    return node.value !== ":host" || hasShadowRoots;
  }

  function mayExist(compound: Selector["nodes"]): boolean {
    const key = compound.join("");
    if (!judged.has(key)) judged.set(key, all.some((kind) => compound.every((node) => fits(node, kind))));
    return judged.get(key)!;
  }

  /** Each of its parts must be somewhere in the site, though they need not stand as it says. */
  function mayMatch(selector: Selector, subject?: Kind): boolean {
    const compounds = compoundsOf(selector);
    return compounds.every((compound, place) => (subject && place === compounds.length - 1 ? compound.every((node) => fits(node, subject)) : mayExist(compound)));
  }

  return mayMatch;
}

/** Takes dead branches out of a selector's lists, where that leaves its weight as it is. */
function prune(selector: Selector, mayMatch: (selector: Selector) => boolean, isWeightless = false): void {
  for (const list of selector.nodes.filter((node): node is Pseudo => node.type === "pseudo" && /^:(is|where|not|has)$/.test(node.value))) {
    const weighsNothing = isWeightless || list.value === ":where";
    const weight = selectorSpecificity(list);
    for (const branch of list.nodes.slice()) {
      const others = list.nodes.filter((other) => other !== branch);
      const isSpare = others.length > 0 && (weighsNothing || others.some((other) => compare(selectorSpecificity(other), weight) === 0));
      if (isSpare && !mayMatch(branch)) branch.remove();
      else prune(branch, mayMatch, weighsNothing);
    }
  }
}

/** Keyframes and registered properties that nothing names any more, and blocks that have become empty. */
function sweep(sheet: Root, { words }: Later): void {
  const named = new Set(words);
  sheet.walkDecls(({ prop, value }) => `${prop} ${value}`.match(/[\w-]+/g)!.forEach((word) => named.add(word)));
  const blocks: AtRule[] = [];
  sheet.walkAtRules((block) => void blocks.push(block));
  for (const block of blocks.toReversed()) {
    const isUnused = /^(keyframes|property|page)$/.test(block.name) ? !named.has(block.params) : block.name !== "layer" && block.nodes?.length === 0;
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
  const { kinds, add } = createUsage(rules.map(({ selector }) => selector));

  function cut(later: Later): string {
    if (later.kept.has("all")) return css;
    const mayMatch = createJudge([...kinds.values()], later);
    for (const rule of rules) {
      const alive = parser().astSync(rule.selector).nodes.filter((selector) => mayMatch(selector));
      for (const selector of alive) prune(selector, mayMatch);
      if (alive.length === 0) rule.remove();
      else rule.selector = [...new Set(alive.map(String))].join();
    }
    sweep(sheet, later);
    return sheet.toString();
  }

  return { add, cut };
}
