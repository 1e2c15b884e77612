// A card list's data, read as the script reads it.

import { toLanguage } from "../../core/values/language.ts";
import { readCsv } from "../../patterns/card-list/csv/index.ts";
import { readJson, type Bound, type Source } from "../../patterns/card-list/read.ts";
import { kindOf } from "../../patterns/card-list/kind.ts";
import { setting, templateOf } from "./hosts.ts";
import type { ReadFile } from "../html/lookup.ts";
import { attribute, childrenOf, inherited, textOf, type Element, type Page } from "../html/tree.ts";

/** The attribute that gives the list its data. */
export const originOf = (list: Element): Element["attrs"][number] | undefined =>
  [setting(list, "items"), setting(list, "src")].find((found) => found?.value.trim());

/** Null if there is no such file or block, and undefined if it can't be had here. */
export function sourceOf(
  list: Element,
  { byId }: Page,
  read?: ReadFile,
): Source | null | undefined {
  const { name = "", value = "" } = originOf(list) ?? {};
  const address = value.trim();
  if (name.endsWith("items")) return { content: address, kind: "json" };
  if (address.startsWith("#")) {
    const block = byId.get(address.slice(1));
    return block?.tagName === "script"
      ? { content: textOf(block), kind: kindOf("", attribute(block, "type")) }
      : null;
  }
  const content = address ? read?.(address) : undefined;
  return content && { content, kind: kindOf(address) };
}

function describeSkipped([first, ...others]: number[]): string {
  if (others.length === 0) return `Line ${first} is not valid JSON, so the list skips it.`;
  return `Line ${first} and ${others.length} more are not valid JSON, so the list skips them.`;
}

const boundIn = (parent: Element | undefined): Bound[] =>
  (parent ? childrenOf(parent) : []).flatMap((child) => [
    { getAttribute: (name: string) => attribute(child, name) },
    ...boundIn(child),
  ]);

export function itemsIn(source: Source, list: Element, warn: (problem: string) => void): unknown[] {
  const reading = {
    path: setting(list, "path")?.value.trim() ?? "",
    lang: toLanguage(inherited(list, "lang")),
    isOwnLang: attribute(list, "lang") !== undefined,
    template: boundIn(templateOf(list)),
    isGrowing: setting(list, "refresh") !== undefined,
    warn,
  };
  if (source.kind === "csv") return readCsv(source, reading);
  const { items, skipped } = readJson(source, reading);
  if (skipped.length > 0) warn(describeSkipped(skipped));
  return items;
}
