// Which patterns an element has, and which attributes those give it.

import * as patterns from "../../patterns/index.ts";
import { vocabulary } from "../../vocabulary/index.ts";
import type { Attribute, Pattern } from "../../vocabulary/types.ts";
import { matcher } from "../html/select.ts";
import { attribute, childrenOf, parentOf, wordsOf, type Element } from "../html/tree.ts";

export const patternNamed = (name: string): Pattern =>
  vocabulary.find((pattern) => pattern.name === name)!;

export const layouts = vocabulary.filter(({ tokens }) => tokens).map(({ name }) => name);

/** Attributes that name their own place are common in other libraries too, and have their own gentler rule. */
export const ourNames = new Set([
  "data-layout",
  "data-part",
  "data-plainweave",
  ...vocabulary.flatMap(({ attributes = [], bindings = [], states = [] }) =>
    [...attributes.filter(({ on }) => !on), ...bindings, ...states].map(({ name }) => name),
  ),
]);

export const tokensOf = (element: Element): string[] => wordsOf(attribute(element, "data-layout"));

export const isOn = (value: string | undefined): boolean =>
  value !== undefined && !/^\s*(false|off|none)\s*$/i.test(value);

export const templateOf = (element: Element): Element | undefined =>
  childrenOf(element).find(({ tagName }) => tagName === "template");

/** A setting's attribute. Our tags take theirs without `data-` too. */
export const setting = (
  { attrs, tagName }: Element,
  name: string,
): Element["attrs"][number] | undefined =>
  attrs.find((found) => found.name === `data-${name}`) ??
  (tagName.includes("-") ? attrs.find((found) => found.name === name) : undefined);

export const isTimeline = (element: Element | undefined): boolean =>
  element !== undefined &&
  tokensOf(element).some((token) => token === "timeline" || token === "alternate");

const hosts = Object.values(patterns).map((markup) => ({
  ...markup,
  matches: matcher(markup.selector),
}));

/** The names of an element's layouts and modules. */
export function patternsOf(element: Element): string[] {
  const { tagName, attrs } = element;
  if (!tagName.includes("-") && !attrs.some(({ name }) => name.startsWith("data-"))) return [];
  const tokens = tokensOf(element);
  // An attribute of the pattern's own name shows what was meant, also on the wrong element.
  const scripted = hosts.filter(
    ({ name, child, matches }) =>
      (ourNames.has(`data-${name}`) && attribute(element, `data-${name}`) !== undefined) ||
      (matches(element) &&
        (!child || tagName === name || childrenOf(element).some((each) => each.tagName === child))),
  );
  return [
    ...new Set([
      ...layouts.filter(
        (name) => tokens.includes(name) || (name === "timeline" && isTimeline(element)),
      ),
      ...scripted.map(({ name }) => name),
    ]),
  ];
}

export const placed = vocabulary.flatMap(({ attributes = [] }) =>
  attributes.flatMap((known) => (known.on ? { ...known, fits: matcher(known.on[0]) } : [])),
);

const row = "[data-layout~=grid i],[data-layout~=switcher i],[data-layout~=reel i]";

/** A card, or a tile of stats. */
const isCard = matcher(
  `:is(${row})>article,:is(${row},[data-layout~=timeline i],[data-layout~=alternate i])>*>article,:is(article,section,form)[data-variant],[data-layout~=stats i]>*`,
);

/** The attributes that have an effect on this element. */
export function attributesFor(element: Element): Attribute[] {
  const { tagName } = element;
  const takesStatus =
    /^(aside|mark|button|input|tr|details|meter|progress)$/.test(tagName) ||
    isCard(element) ||
    isTimeline(parentOf(element)) ||
    isRowOfTimeline(element);
  const general = patternNamed("elements").attributes!.filter(({ name }) =>
    name === "data-variant" ? /^(a|button|input)$/.test(tagName) : takesStatus,
  );
  // A script may feed a list that has no source.
  const mayBeList = attribute(element, "id") !== undefined && templateOf(element);
  const own = [...patternsOf(element), ...(mayBeList ? ["card-list"] : [])]
    .flatMap((name) => patternNamed(name).attributes ?? [])
    .filter(({ name }) => !name.endsWith("-status"));
  const placedHere = placed.filter(({ name, fits }) => ourNames.has(name) && fits(element));
  return [
    ...placedHere,
    ...[...own, ...general, ...patternNamed("theming").attributes!].filter(({ on }) => !on),
  ];
}

/** The roots of a template have no parent, and may become the entries of a timeline. */
const isRowOfTimeline = ({ parentNode }: Element): boolean =>
  parentNode?.nodeName === "#document-fragment";

/** Plainweave markup needs no classes, so they are a sign of another library, as are its own data attributes. */
export const mayBeForeign = ({ attrs, tagName }: Element): boolean =>
  tagName.includes("-") ||
  attrs.some(({ name }) => name === "class" || (name.startsWith("data-") && !ourNames.has(name)));
