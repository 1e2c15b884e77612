// Says whether a selector may match anything in a site. In any doubt, it may.

import type { Selector } from "postcss-selector-parser";
import { keyOf, testOf, type Kind, type Usage } from "./usage.ts";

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
const marks =
  /^(data-(pw-.*|current|overflow|loading|error|empty|active|activated|loop|snap)|role|type)$/;

function compoundsOf({ nodes }: Selector): Selector["nodes"][] {
  const compounds: Selector["nodes"][] = [[]];
  for (const node of nodes) {
    if (node.type === "combinator") compounds.push([]);
    else compounds.at(-1)!.push(node);
  }
  return compounds;
}

/** A field keeps the type that its author wrote, unless data fills it in. */
const isOfType = ({ nodes }: Selector, kind: Kind): boolean =>
  !kind.isBound &&
  nodes.every((node) =>
    node.type === "pseudo" && /^:(is|where)$/.test(node.value)
      ? node.nodes.some((branch) => isOfType(branch, kind))
      : testOf(node)?.attribute === "type" && kind.passes.has(keyOf(testOf(node)!)),
  );

/** The tags that it names for ancestors of its subject. */
const tagsAbove = ({ nodes }: Selector): string[] =>
  nodes.flatMap((node, place) =>
    node.type === "tag" &&
    /^[ >]$/.test(nodes.slice(place).find(({ type }) => type === "combinator")?.value ?? "")
      ? node.value
      : [],
  );

export function createJudge(
  kinds: Kind[],
  isEverInside: Usage["isEverInside"],
  { words, kept, hasShadowRoots }: Later,
): (selector: Selector) => boolean {
  /** Stands for any element that a script makes. */
  const made: Kind = { tag: "", passes: new Set(), isBound: false };
  const all = [...kinds, made];
  const judged = new Map<string, boolean>();
  const isSpelt = (word: string): boolean => words.has(word) || kept.has(word);
  /** Our scripts wrap nothing of the author's, but the author's own may put anything anywhere. */
  const mayBeInside = (tag: string, outer: string): boolean =>
    !tag || !outer || kept.size > 0 || isEverInside(tag, outer);

  function fits(node: Selector["nodes"][number], kind: Kind): boolean {
    const test = testOf(node);
    if (node.type === "tag")
      return kind === made ? isSpelt(node.value) : node.value.toLowerCase() === kind.tag;
    if (test) {
      const { attribute: name, value } = test;
      const isOurs =
        (name === "class" || words.has(name)) && (value === undefined || words.has(value));
      return (
        kind.passes.has(keyOf(test)) ||
        states.test(name) ||
        kept.has(name) ||
        kept.has(value ?? name) ||
        (isOurs && (kind === made || marks.test(name)))
      );
    }
    if (node.type === "pseudo" && /^:(is|where)$/.test(node.value))
      return node.nodes.some((branch) => mayMatch(branch, kind));
    if (node.type === "pseudo" && node.value === ":not")
      return kind.tag !== "input" || !node.nodes.some((branch) => isOfType(branch, kind));
    if (node.type === "pseudo" && node.value === ":has")
      return node.nodes.some((branch) => mayMatch(branch) && mayHold(kind, branch));
    return node.value !== ":host" || hasShadowRoots;
  }

  /** Whether it can hold the first thing that a :has() looks for. */
  function mayHold(kind: Kind, { nodes: [first, second] }: Selector): boolean {
    const wanted = first?.value === ">" ? second : first;
    return wanted?.type !== "tag" || words.has(wanted.value) || mayBeInside(wanted.value, kind.tag);
  }

  function mayExist(compound: Selector["nodes"]): boolean {
    const key = compound.join("");
    if (!judged.has(key))
      judged.set(
        key,
        all.some((kind) => compound.every((node) => fits(node, kind))),
      );
    return judged.get(key)!;
  }

  /** Each of its parts must be somewhere in the site, and its tags must nest somewhere as it says. */
  function mayMatch(selector: Selector, subject?: Kind): boolean {
    const compounds = compoundsOf(selector);
    const last = compounds.pop()!;
    const outer = tagsAbove(selector);
    const mayBeSubject = (kind: Kind): boolean =>
      outer.every((tag) => mayBeInside(kind.tag, tag)) && last.every((node) => fits(node, kind));
    return (
      compounds.every(mayExist) &&
      (subject
        ? mayBeSubject(subject)
        : mayExist(last) && (outer.length === 0 || all.some(mayBeSubject)))
    );
  }

  return mayMatch;
}
