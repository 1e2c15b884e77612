// Which of our scripts an element needs.

import type { Markup } from "../../core/binding/markup.ts";
import { kindOf } from "../../patterns/card-list/kind.ts";
import * as patterns from "../../patterns/index.ts";
import { matcher } from "../html/select.ts";
import { attribute, childrenOf, type Element } from "../html/tree.ts";
import { setting } from "./hosts.ts";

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
