// Columns whose values can be read two ways, in a sortable table or in a card list's JSON.

import { readColumn } from "../../core/values/column.ts";
import { describeDoubt } from "../../core/values/doubts.ts";
import { markOf } from "../../core/values/figures.ts";
import { toLanguage } from "../../core/values/language.ts";
import { rowMark } from "../../patterns/card-list/built.ts";
import { compilePath, isSheetRow } from "../../patterns/card-list/path.ts";
import { attribute, childrenOf, inherited, textOf, type Element } from "../html/tree.ts";
import { isOn } from "../markup/hosts.ts";
import { quote, type Report, type Rule } from "./rule.ts";

const languageOf = (element: Element): string | undefined => toLanguage(inherited(element, "lang"));

const childrenNamed = (parent: Element, names: RegExp): Element[] =>
  childrenOf(parent).filter(({ tagName }) => names.test(tagName));

const cellsOf = (row: Element): Element[] => childrenNamed(row, /^t[dh]$/);

const hasValue = (element: Element): boolean =>
  attribute(element, "value") !== undefined ||
  attribute(element, "datetime") !== undefined ||
  childrenOf(element).some(hasValue);

const hasSpans = (row: Element): boolean =>
  cellsOf(row).some((cell) => attribute(cell, "colspan") ?? attribute(cell, "rowspan"));

const cures = {
  mark: 'Give each cell its value, as in <data value="1200">1,200</data>.',
  day: 'Add lang="en-GB" to the table if the day is first, or lang="en-US" if the month is.',
  year: 'Give each cell its date, as in <time datetime="2031-04-03">03-04-31</time>.',
};

function checkTable(table: Element, warn: Report): void {
  const rows = childrenNamed(table, /^t(head|body)$/)
    .flatMap((section) => childrenNamed(section, /^tr$/))
    .filter((row) => !hasSpans(row) && attribute(row, rowMark) === undefined);
  const [headings = [], ...body] = rows.map(cellsOf);
  headings.forEach((heading, column) => {
    if (!isOn(attribute(heading, "data-sort") ?? "")) return;
    const cells = body.flatMap((row) => row[column] ?? []).filter((cell) => !hasValue(cell));
    const { doubt } = readColumn(cells.map(textOf), languageOf(table));
    if (!doubt) return;
    const question = describeDoubt(textOf(heading).trim(), doubt);
    warn(heading, "", `${question}, so it may sort wrongly. ${cures[doubt.about]}`);
  });
}

/** In JSON, “1.200” may be a program's 1.2 or a German's 1200. */
export function checkJsonColumn(
  element: Element,
  items: unknown[],
  list: Element,
  warn: Report,
): void {
  const path = attribute(element, "data-field");
  const format = attribute(element, "data-format")?.trim().toLowerCase() ?? "text";
  if (!path || element.tagName !== "data" || format === "text" || items.some(isSheetRow)) return;
  const texts = items.map(compilePath(path)).filter((value) => typeof value === "string");
  const language = languageOf(list);
  const { values } = readColumn(texts, language);
  const asThousands = (text: string): number => Number(text.replace(".", ""));
  // The script leaves such a price as written, whatever the rest of its column says.
  const isCommaPrice = format === "currency" && language !== undefined && markOf(language) === ",";
  const text = texts.find(
    (each, index) =>
      /^-?[1-9]\d{0,2}\.\d{3}$/.test(each) && (isCommaPrice || values[index] === asThousands(each)),
  );
  if (text === undefined) return;
  const advice = `Write it in the JSON as ${asThousands(text)} or ${Number(text)}, with no quotes.`;
  warn(element, "data-field", `${quote(text)} can be read two ways. ${advice}`);
}

export const checkColumns: Rule = ({ elements }, { warn }) => {
  for (const element of elements)
    if (element.tagName === "table" && isOn(attribute(element, "data-sort")))
      checkTable(element, warn);
};
