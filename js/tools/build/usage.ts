// What a site's elements are like, as far as the stylesheet can tell them apart.

import parser, { type Attribute, type Selector } from "postcss-selector-parser";
import { attribute, type Element } from "../html/tree.ts";

/** A tag, and the tests of attributes, classes and ids that an element with it passes. */
export interface Kind {
  tag: string;
  passes: Set<string>;
  /** Data fills in some of its attributes, so it passes every test of those. */
  isBound: boolean;
}

export interface Usage {
  kinds: Map<string, Kind>;
  add(this: void, element: Element): void;
  /** Whether the site's pairs of child and parent lead from the one tag up to the other. */
  isEverInside(this: void, tag: string, outer: string): boolean;
}

type Simple = Selector["nodes"][number];

type Test = Pick<Attribute, "attribute" | "operator" | "value">;

/** A class or an id is a test of an attribute too. */
export function testOf(node: Simple): Test | undefined {
  if (node.type === "class") return { attribute: "class", operator: "~=", value: node.value };
  if (node.type === "id") return { attribute: "id", operator: "=", value: node.value };
  return node.type === "attribute"
    ? { attribute: node.attribute.toLowerCase(), operator: node.operator, value: node.value }
    : undefined;
}

export const keyOf = ({ attribute: name, operator = "=", value }: Test): string =>
  value === undefined ? name : `${name}${operator}${value}`;

/** Whatever the case, which can only keep a rule too many. */
function holds(operator: string | undefined, wanted: string | undefined, written: string): boolean {
  const [part, whole] = [wanted?.toLowerCase() ?? "", written.toLowerCase()];
  const tests: Record<string, () => boolean> = {
    "=": () => whole === part,
    "~=": () => whole.split(/\s+/).includes(part),
    "^=": () => whole.startsWith(part),
    "$=": () => whole.endsWith(part),
  };
  return tests[operator ?? ""]?.() ?? whole.includes(part);
}

/** The tests in these selectors, by their attribute and then by their key. */
function testsIn(selectors: string[]): Map<string, Map<string, Test>> {
  const tests = new Map<string, Map<string, Test>>();
  // The parser is slow, and a sheet has the same few tests over and over.
  for (const simple of new Set(selectors.join().match(/\[(?:"[^"]*"|[^\]"])*\]|[.#][\w-]+/g))) {
    const test = testOf(parser().astSync(simple).first.first as Simple);
    if (!test) continue;
    const ofAttribute = tests.get(test.attribute) ?? new Map<string, Test>();
    tests.set(test.attribute, ofAttribute.set(keyOf(test), test));
  }
  return tests;
}

export function createUsage(selectors: string[]): Usage {
  const tests = testsIn(selectors);
  const kinds = new Map<string, Kind>();
  const known = new Map<string, string[]>();
  const parents = new Map<string, Set<string>>();

  function passedBy(name: string, value: string): string[] {
    const candidates = tests.get(name);
    if (!candidates) return [];
    const written = `${name}=${value}`;
    const passed =
      known.get(written) ??
      [...candidates].flatMap(([key, test]) =>
        holds(test.operator, test.value, value) ? key : [],
      );
    // Ids and links seldom come twice.
    if (!/^(id|href|src|style)$/.test(name)) known.set(written, passed);
    return passed;
  }

  function isEverInside(tag: string, outer: string): boolean {
    const above = new Set(parents.get(tag));
    for (const each of above) for (const next of parents.get(each) ?? []) above.add(next);
    // What a template holds may be put anywhere.
    return above.has(outer) || above.has("#document-fragment");
  }

  function add(element: Element): void {
    const tag = element.tagName.toLowerCase();
    const parentTags = parents.get(tag) ?? new Set<string>();
    parents.set(tag, parentTags.add(element.parentNode?.nodeName.toLowerCase() ?? ""));
    if (element.attrs.length === 0 && kinds.has(element.tagName)) return;
    // Data may give a bound attribute any value.
    const bound = [
      ...(attribute(element, "data-field-attr") ?? "").toLowerCase().matchAll(/([\w-]+)\s*:/g),
    ].flatMap(([, name = ""]) => [...(tests.get(name)?.keys() ?? [])]);
    const passes = [...element.attrs.flatMap(({ name, value }) => passedBy(name, value)), ...bound];
    const key = [element.tagName, ...passes].join(" ");
    if (!kinds.has(key))
      kinds.set(key, { tag, passes: new Set(passes), isBound: bound.length > 0 });
  }

  return { kinds, add, isEverInside };
}
