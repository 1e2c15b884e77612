// Says whether a selector may match anything in a site. In any doubt, it may.

import type { Selector } from "postcss-selector-parser";
import { vocabulary } from "../../vocabulary/index.ts";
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
const anyState = /^(open|hidden|inert|disabled|readonly|tabindex|style|dir|aria-.*|data-theme)$/;

/** What our scripts set on the author's elements: their documented states, and private marks. */
const stateNames = new Set(vocabulary.flatMap(({ states = [] }) => states.map(({ name }) => name)));
const isMark = (name: string): boolean =>
  stateNames.has(name) || name.startsWith("data-pw-") || name === "role" || name === "type";

type Compound = Selector["nodes"];

function compoundsOf({ nodes }: Selector): { before: Compound[]; subject: Compound } {
  const before: Compound[] = [];
  let subject: Compound = [];
  for (const node of nodes) {
    if (node.type === "combinator") {
      before.push(subject);
      subject = [];
    } else subject.push(node);
  }
  return { before, subject };
}

/** A field keeps the type that its author wrote, unless data fills it in. */
function isOfType({ nodes }: Selector, kind: Kind): boolean {
  if (kind.isBound) return false;
  return nodes.every((node) => {
    if (node.type === "pseudo" && /^:(is|where)$/.test(node.value))
      return node.nodes.some((branch) => isOfType(branch, kind));
    const test = testOf(node);
    return test?.attribute === "type" && kind.passes.has(keyOf(test));
  });
}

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
        anyState.test(name) ||
        kept.has(name) ||
        kept.has(value ?? name) ||
        (isOurs && (kind === made || isMark(name)))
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
    const exists =
      judged.get(key) ?? all.some((kind) => compound.every((node) => fits(node, kind)));
    judged.set(key, exists);
    return exists;
  }

  /** Each of its parts must be somewhere in the site, and its tags must nest somewhere as it says. */
  function mayMatch(selector: Selector, subject?: Kind): boolean {
    const { before: compounds, subject: last } = compoundsOf(selector);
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
