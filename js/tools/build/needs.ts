// Which of our scripts a page needs, and what they may add to it.

import type { Markup } from "../../core/binding/markup.ts";
import { kindOf } from "../../patterns/card-list/source.ts";
import { allowedAttributes, allowedTags } from "../../patterns/card-list/allowed.ts";
import * as patterns from "../../patterns/index.ts";
import { vocabulary } from "../../vocabulary/index.ts";
import { setting } from "../check/hosts.ts";
import { matcher } from "../html/select.ts";
import { misspelt } from "../check/spelling.ts";
import { attribute, childrenOf, type Element } from "../html/tree.ts";
import { readDist } from "../files/dist.ts";
import type { Later } from "./judge.ts";

const hosts = Object.values<Markup>(patterns).map((markup) => ({
  ...markup,
  matches: matcher(markup.selector),
  wanted: Object.entries(markup.features ?? {}).map(
    ([feature, [selector]]) => [`${markup.name}-${feature}`, matcher(selector)] as const,
  ),
}));

/** Only these can be a pattern with no data attribute. */
const plainHosts = /^(table|pre|math|nav|menu|card-list|slide-accept)$/;

/** Its patterns by name, their features as reel-loop is, and csv and sanitizer. */
export function needsOf(element: Element): string[] {
  if (
    !plainHosts.test(element.tagName) &&
    !element.attrs.some(({ name }) => name.startsWith("data-"))
  )
    return [];
  const own = hosts.filter(
    ({ name, child, matches }) =>
      matches(element) &&
      (!child ||
        element.tagName === name ||
        childrenOf(element).some(({ tagName }) => tagName === child)),
  );
  const names = own.flatMap(({ name, wanted }) => [
    name,
    ...wanted.flatMap(([feature, matches]) => (matches(element) ? feature : [])),
  ]);
  const source = names.includes("card-list") && setting(element, "src")?.value.trim();
  // Only a name that ends as JSON's does is sure not to be CSV.
  const mayBeCsv =
    source && (kindOf(source) === "csv" || !/^#|\.(json|jsonl|ndjson)($|[?#])/i.test(source));
  return [
    ...names,
    ...(mayBeCsv ? ["csv"] : []),
    ...(names.includes("reel-marquee") ? ["reel-loop"] : []),
    ...(attribute(element, "data-field-html") ? ["sanitizer", "scroller"] : []),
  ];
}

export const isCsvBlock = (element: Element): boolean =>
  element.tagName === "script" && kindOf("", attribute(element, "type")) === "csv";

/** All that a pattern may come to need. */
export const everyNeedOf = (name: string): string[] =>
  hosts.flatMap((host) =>
    name === "all" || host.name === name
      ? [
          host.name,
          ...host.wanted.map(([feature]) => feature),
          ...(host.name === "card-list" ? ["csv", "sanitizer"] : []),
        ]
      : [],
  );

/** A pattern's name stands for its attributes and layouts. Any other word is an element, an attribute or a value. */
function spellOut(name: string): string[] {
  const {
    tokens,
    attributes = [],
    tag,
  } = vocabulary.find((pattern) => pattern.name === name) ?? {};
  return [
    name,
    ...(tag ? [tag] : []),
    ...(tokens ? ["data-layout", ...tokens.map((token) => token.name)] : []),
    ...attributes.map((known) => known.name),
  ];
}

/** A word that the sheet doesn't know keeps nothing, and is harmless unless it is a slip. */
export function checkKept(name: string): void {
  const patternNames = vocabulary.map((pattern) => pattern.name);
  const better =
    name !== "all" &&
    !patternNames.includes(name) &&
    !readDist("plainweave.css").includes(name) &&
    misspelt(name, patternNames);
  if (better) throw new Error(`There is no pattern "${name}" to keep. Write "${better}".`);
}

/** The parts of a pattern that aren't named by an attribute of its own. */
const structure =
  "div span p a ul ol li dl dt dd nav menu header footer article section aside form figure img mark button input label select details summary h1 h2 h3 h4 time popover popovertarget role rel type";

export function laterWith(needs: Set<string>, keep: string[], hasShadowRoots: boolean): Later {
  // What a script has in a selector, it only looks for.
  const scripts = hosts
    .flatMap(({ name }) =>
      needs.has(name) ? readDist(`${name}.js`).replaceAll(/\[data-[\w-]+\]/g, "") : [],
    )
    .join("\n");
  // dataset.pwBar sets data-pw-bar.
  const inDataset = [...scripts.matchAll(/dataset\.(\w+)/g)].map(
    ([, name]) => `data-${name!.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
  );
  const keepsPattern = keep.some((name) => vocabulary.some((pattern) => pattern.name === name));
  return {
    words: new Set([
      ...(scripts.match(/[\w-]+/g) ?? []),
      ...inDataset,
      ...(needs.has("card-list") ? ["td"] : []),
      ...(needs.has("lightbox") ? ["img"] : []),
    ]),
    kept: new Set([
      ...keep.flatMap(spellOut),
      ...(keepsPattern ? structure.split(" ") : []),
      ...(needs.has("sanitizer") ? [...allowedTags, ...allowedAttributes] : []),
    ]),
    hasShadowRoots,
  };
}
