// The edits that put a page's rows, numbers and dates in its HTML.

import { builtMark, rowMark } from "../../patterns/card-list/built.ts";
import { fingerprint, type Source } from "../../patterns/card-list/read.ts";
import { templateOf } from "../markup/hosts.ts";
import { itemsIn } from "../markup/list-data.ts";
import { escapeHtml, setAttribute, type Edit } from "../html/source.ts";
import { attribute, childrenOf, inherited, textOf, type Element, type Page } from "../html/tree.ts";
import { renderRows, type Rewrite } from "./rows.ts";
import { wordValue } from "./values.ts";

/** The sanitizer needs a browser's parser to be safe. */
export const hasHtmlField = (element: Element): boolean =>
  attribute(element, "data-field-html") !== undefined || childrenOf(element).some(hasHtmlField);

export const isInBuiltRow = (element: Element): boolean =>
  inherited(element, rowMark) !== undefined;

/** It throws if the data can't be read. */
export function renderList(
  page: Page,
  list: Element,
  source: Source,
  rewrite: Rewrite = (_tag, _name, value) => value,
): Edit[] {
  const template = templateOf(list);
  const items = itemsIn(source, list, () => {});
  const wasBuilt = attribute(list, builtMark) !== undefined;
  if (!template || list.start < 0 || hasHtmlField(template)) return [];
  if (items.length === 0 && !wasBuilt) return [];
  const rows =
    page.text.slice(template.start, template.end) + renderRows(list, template, items, rewrite);
  return [
    setAttribute(page, list, builtMark, fingerprint(source)),
    [list.inside, list.close, rows],
  ];
}

/** `isDone` means that it needs no script. */
export function renderValue(page: Page, element: Element): { edits: Edit[]; isDone: boolean } {
  const name = element.tagName === "time" ? "datetime" : "value";
  const written = attribute(element, name);
  const value = (written ?? textOf(element)).trim();
  const isPlain = childrenOf(element).length === 0 && element.close < element.end;
  const worded =
    isPlain &&
    wordValue(element.tagName, value, (other, isInherited) =>
      (isInherited ? inherited : attribute)(element, other),
    );
  if (!worded) return { edits: [], isDone: false };
  const edits: Edit[] = [
    [element.inside, element.close, escapeHtml(worded.text)],
    ...(written === undefined ? [setAttribute(page, element, name, value)] : []),
  ];
  return { edits, isDone: !worded.isLive };
}
