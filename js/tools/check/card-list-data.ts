import { parsePairs, splitText } from "../../patterns/card-list/attributes.ts";
import { compilePath, explainMiss, isRecord, keysOf } from "../../patterns/card-list/path.ts";
import { repeaters } from "../../patterns/card-list/template.ts";
import { setting } from "../markup/hosts.ts";
import { itemsIn, originOf, sourceOf } from "../markup/list-data.ts";
import { Refusal } from "../html/decode.ts";
import { isPlaceholder, quote, type Reporting } from "./rule.ts";
import { misspelt } from "../markup/spelling.ts";
import { attribute, childrenOf, parentOf, type Element, type Page } from "../html/tree.ts";

/** The paths that an element shows, each with its attribute. */
const pathsOf = (element: Element): [string, string][] => [
  ...["data-field", "data-field-html"].flatMap((name): [string, string][] =>
    attribute(element, name) ? [[name, attribute(element, name)!]] : [],
  ),
  ...parsePairs(attribute(element, "data-field-attr") ?? "").flatMap(([, value]) =>
    (splitText(value)?.filter((_, place) => place % 2) ?? [value]).map((path): [string, string] => [
      "data-field-attr",
      path,
    ]),
  ),
];

const keysIn = (items: unknown[]): Set<string> =>
  new Set(items.flatMap((item) => (isRecord(item) ? Object.keys(item) : [])));

/** A field that no item has may be optional, so only a slip for another is an error. */
function checkPath(
  element: Element,
  name: string,
  path: string,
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

function checkFields(
  parent: Element,
  outer: unknown[],
  isNested: boolean,
  reporting: Reporting,
): void {
  for (const element of childrenOf(parent)) {
    if (element.tagName === "template") continue;
    const each = attribute(element, "data-field-each");
    let items = outer;
    if (each) checkPath(element, "data-field-each", each, items, true, reporting);
    for (const [name, repeat] of Object.entries(repeaters)) {
      const read = attribute(element, name) && compilePath(attribute(element, name)!);
      if (read) items = items.flatMap((item) => repeat(read(item), item));
    }
    for (const [name, path] of pathsOf(element))
      checkPath(element, name, path, items, isNested || Boolean(each), reporting);
    checkFields(element, items, isNested || Boolean(each), reporting);
  }
}

/** The fields by which controls filter and sort this list, each with its element and attribute. */
function controlFields(list: Element, { elements }: Page): [Element, string, string][] {
  const ids = [list, list.tagName === "tbody" ? parentOf(list) : undefined].flatMap(
    (holder) => (holder && attribute(holder, "id")) ?? [],
  );
  const names = (control: Element, name: string): boolean =>
    ids.includes(attribute(control, name)?.trim() ?? "");
  return (ids[0] ? elements : []).flatMap((control): [Element, string, string][] => {
    if (names(control, "data-filter"))
      return [[control, "data-by", attribute(control, "data-by") ?? ""]];
    return names(control, "data-sort")
      ? childrenOf(control).map((option) => [
          option,
          "value",
          attribute(option, "value")?.replace(/^\s*-/, "") ?? "",
        ])
      : [];
  });
}

/** A field may also be a column or an attribute of the row, so only a slip is named. */
function checkControls(list: Element, page: Page, items: unknown[], { warn }: Reporting): void {
  for (const [control, name, field] of controlFields(list, page)) {
    const read = compilePath(field.trim() || ".");
    if (items.some((item) => read(item) !== undefined)) continue;
    const better = misspelt(field.trim(), keysIn(items));
    if (better) warn(control, name, `No item has ${quote(field.trim())}. Write ${quote(better)}.`);
  }
}

export function checkData(
  list: Element,
  template: Element,
  page: Page,
  reporting: Reporting,
): void {
  const { report, warn, read, find } = reporting;
  const { name = "", value = "" } = originOf(list) ?? {};
  const [isInline, unused] = [name.endsWith("items"), setting(list, "src")];
  if (isInline && unused?.value.trim())
    report(list, unused.name, `${unused.name} does nothing beside ${name}. Remove one.`);
  // JSON may have braces too, but not at its start.
  if (!name || isPlaceholder(isInline ? value.trim().slice(0, 2) : value)) return;

  const isBlock = value.trim().startsWith("#");
  try {
    const source = sourceOf(list, page, read);
    if (source === null && isBlock)
      warn(list, name, `There is no <script id=${quote(value.trim().slice(1))}>.`);
    else if (source === null)
      report(
        list,
        name,
        `There is no file ${quote(value)}. Its path starts from the page's folder.`,
      );
    // A server may answer at a path from the root, but seldom at one that ends as a file does.
    else if (!source && /^\s*\/[^/].*\.\w+\s*$/.test(value) && find?.(value) === null)
      warn(list, name, `There is no file ${quote(value)}.`);
    if (!source) return;
    const items = itemsIn(source, list, (problem) => warn(list, name, problem));
    checkFields(template, items, false, reporting);
    checkControls(list, page, items, reporting);
  } catch (error) {
    const advice = isInline
      ? " Write a JSON array in single quotes, with &#39; for an apostrophe."
      : "";
    (isBlock || error instanceof Refusal ? warn : report)(
      list,
      name,
      `${isInline ? name : quote(value)} can't be read: ${(error as Error).message.replace(/\.$/, "")}.${advice}`,
    );
  }
}
