// Reads a card list's data, and compares it with the fields that the template and the controls name.

import {
  describeEmpty,
  neededPaths,
  parsePairs,
  pathsIn,
} from "../../patterns/card-list/attributes.ts";
import { compilePath, explainMiss, isRecord, keysOf } from "../../patterns/card-list/path.ts";
import { repeaters } from "../../patterns/card-list/template.ts";
import { setting } from "../markup/hosts.ts";
import { itemsIn, originOf, sourceOf } from "../markup/list-data.ts";
import { Refusal } from "../html/decode.ts";
import { checkJsonColumn } from "./columns.ts";
import { isPlaceholder, quote, type Report, type Reporting } from "./rule.ts";
import { misspelt } from "../markup/spelling.ts";
import { attribute, childrenOf, parentOf, type Element, type Page } from "../html/tree.ts";

/** A path, and where it is written. */
interface Use {
  element: Element;
  name: string;
  path: string;
}

/** The paths that an element shows. */
function usesIn(element: Element): Use[] {
  const uses: Use[] = [];
  for (const name of ["data-field", "data-field-html"]) {
    const path = attribute(element, name);
    if (path) uses.push({ element, name, path });
  }
  const name = "data-field-attr";
  for (const [, value] of parsePairs(attribute(element, name) ?? ""))
    for (const path of pathsIn(value)) uses.push({ element, name, path });
  return uses;
}

const keysIn = (items: unknown[]): Set<string> =>
  new Set(items.flatMap((item) => (isRecord(item) ? Object.keys(item) : [])));

/** A field that no item has may be optional, so it is an error only if it looks like a misspelling. */
function checkPath(
  { element, name, path }: Use,
  items: unknown[],
  isNested: boolean,
  { report, warn }: Reporting,
): void {
  const read = compilePath(path);
  if (items.length === 0 || isPlaceholder(path) || items.some((item) => read(item) !== undefined))
    return;
  const [field = ""] = keysOf(path) ?? [];
  const keys = keysIn(items);
  const better =
    !isNested && name !== "data-field-html" && !keys.has(field) && misspelt(field, keys);
  if (better) report(element, name, `No item has ${quote(field)}. Write ${quote(better)}.`);
  else warn(element, name, `No item has ${explainMiss(path, items)}`);
}

function checkLinks(element: Element, items: unknown[], warn: Report): void {
  for (const [name, value] of parsePairs(attribute(element, "data-field-attr") ?? "")) {
    const empty = neededPaths(name, value).find((path) =>
      items.map(compilePath(path)).includes(""),
    );
    if (empty) warn(element, "data-field-attr", `This list ${describeEmpty(name, empty)}`);
  }
}

function checkFields(
  list: Element,
  parent: Element,
  outer: unknown[],
  isNested: boolean,
  reporting: Reporting,
): void {
  for (const element of childrenOf(parent)) {
    if (element.tagName === "template") continue;
    const each = attribute(element, "data-field-each");
    let items = outer;
    if (each) checkPath({ element, name: "data-field-each", path: each }, items, true, reporting);
    for (const [name, repeat] of Object.entries(repeaters)) {
      const path = attribute(element, name);
      if (!path) continue;
      const read = compilePath(path);
      items = items.flatMap((item) => repeat(read(item), item));
    }
    const isInEach = isNested || Boolean(each);
    for (const use of usesIn(element)) checkPath(use, items, isInEach, reporting);
    checkLinks(element, items, reporting.warn);
    checkJsonColumn(element, items, list, reporting.warn);
    checkFields(list, element, items, isInEach, reporting);
  }
}

/** The fields by which controls filter and sort this list. */
function controlFields(list: Element, { elements }: Page): Use[] {
  const ids = [list, list.tagName === "tbody" ? parentOf(list) : undefined].flatMap(
    (holder) => (holder && attribute(holder, "id")) ?? [],
  );
  if (!ids[0]) return [];
  const namesList = (control: Element, name: string): boolean =>
    ids.includes(attribute(control, name)?.trim() ?? "");
  return elements.flatMap((control): Use[] => {
    if (namesList(control, "data-filter"))
      return [{ element: control, name: "data-by", path: attribute(control, "data-by") ?? "" }];
    if (!namesList(control, "data-sort")) return [];
    return childrenOf(control).map((option) => {
      const path = attribute(option, "value")?.replace(/^\s*-/, "") ?? "";
      return { element: option, name: "value", path };
    });
  });
}

/** A field may also be a column or an attribute of the row, so only a misspelling is reported. */
function checkControls(list: Element, page: Page, items: unknown[], { warn }: Reporting): void {
  for (const { element, name, path } of controlFields(list, page)) {
    const field = path.trim();
    const read = compilePath(field || ".");
    if (items.some((item) => read(item) !== undefined)) continue;
    const better = misspelt(field, keysIn(items));
    if (better) warn(element, name, `No item has ${quote(field)}. Write ${quote(better)}.`);
  }
}

/** The attribute that gives a list its data. */
interface Origin {
  name: string;
  value: string;
}

const isInline = ({ name }: Origin): boolean => name.endsWith("items");
const isBlock = ({ value }: Origin): boolean => value.trim().startsWith("#");

function reportMissing(list: Element, origin: Origin, { report, warn }: Reporting): void {
  const { name, value } = origin;
  if (isBlock(origin)) warn(list, name, `There is no <script id=${quote(value.trim().slice(1))}>.`);
  else
    report(list, name, `There is no file ${quote(value)}. Its path starts from the page's folder.`);
}

/** A server may answer at a path from the root, but seldom at one that ends as a file's name does. */
function checkRootPath(list: Element, { name, value }: Origin, { warn, find }: Reporting): void {
  if (/^\s*\/[^/].*\.\w+\s*$/.test(value) && find?.(value) === null)
    warn(list, name, `There is no file ${quote(value)}.`);
}

function describeUnreadable(origin: Origin, error: Error): string {
  const cause = error.message.replace(/\.$/, "");
  if (!isInline(origin)) return `${quote(origin.value)} can't be read: ${cause}.`;
  return `${origin.name} can't be read: ${cause}. Write a JSON array in single quotes, with &#39; for an apostrophe.`;
}

export function checkData(
  list: Element,
  template: Element,
  page: Page,
  reporting: Reporting,
): void {
  const { report, warn, read } = reporting;
  const origin = originOf(list);
  if (!origin) return;
  const { name, value } = origin;
  const src = setting(list, "src");
  if (isInline(origin) && src?.value.trim())
    report(list, src.name, `${src.name} does nothing beside ${name}. Remove one.`);
  // JSON may have a placeholder's braces too, but not at its start.
  if (isPlaceholder(isInline(origin) ? value.trim().slice(0, 2) : value)) return;

  try {
    // Null means that it isn't there, and undefined that it can't be seen from here.
    const source = sourceOf(list, page, read);
    if (source === null) return reportMissing(list, origin, reporting);
    if (!source) return checkRootPath(list, origin, reporting);
    const items = itemsIn(source, list, (problem) => warn(list, name, problem));
    checkFields(list, template, items, false, reporting);
    checkControls(list, page, items, reporting);
  } catch (error) {
    const say = isBlock(origin) || error instanceof Refusal ? warn : report;
    say(list, name, describeUnreadable(origin, error as Error));
  }
}
