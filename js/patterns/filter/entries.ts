// The things in a list that are shown, hidden and moved, and the fields that they have.

import { fold, foldName } from "../../core/values/fold.ts";
import { candidatesOf } from "../../core/dom/items.ts";
import { controllerOf } from "../../core/binding/key.ts";
import { rowsKey, type Rows } from "../../core/binding/rows.ts";
import { headingsOf } from "./table.ts";

/** An item, or several elements that stay together, as a term does with its values. */
export interface Entry {
  elements: HTMLElement[];
  /** In a card list, the data behind it. */
  item?: unknown;
  /** Its text, folded, once a search has needed it. */
  text?: string;
  /** As the page has it, and as it is about to be. To ask the page, or a set, is slower. */
  isShown: boolean;
  isWanted: boolean;
}

const entryOf = (elements: HTMLElement[], item?: unknown): Entry => ({
  elements,
  item,
  text: undefined,
  isShown: !elements[0]?.hidden,
  isWanted: false,
});

/** The elements whose children are the entries. */
export const holdersOf = (list: HTMLElement): HTMLElement[] =>
  list instanceof HTMLTableElement ? [...list.tBodies] : [list];

export const rowsOf = (holder: Element | undefined): Rows | undefined =>
  (controllerOf(holder, "card-list") as { [rowsKey]?: Rows } | undefined)?.[rowsKey];

/** In the order of the data, or else of the page. */
export function entriesIn(holder: HTMLElement): Entry[] {
  const rows = rowsOf(holder)?.list() ?? [];
  if (rows[0])
    return rows
      .map(({ nodes, item }) =>
        entryOf(
          nodes.filter((node) => node instanceof HTMLElement),
          item,
        ),
      )
      .filter(({ elements }) => elements[0]);
  const entries: Entry[] = [];
  for (const child of candidatesOf(holder)) {
    const { localName } = child;
    const isHeading = localName === "tr" ? !child.querySelector("td") : localName === "legend";
    if (localName === "dd" && entries[0]) entries.at(-1)!.elements.push(child);
    else if (!isHeading) entries.push(entryOf([child]));
  }
  return entries;
}

export const textOf = (entry: Entry): string =>
  (entry.text ??= fold(entry.elements.map(wordsIn).join(" ")));

const withinWords = "b,i,em,strong,span,sub,sup,wbr";

/** With a space between cells and blocks, whose markup may have none. */
function wordsIn(node: Element): string {
  if (!node.querySelector(`:not(${withinWords})`)) return node.textContent;
  let words = "";
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.nodeName === "#text") words += child.nodeValue;
    else if (child instanceof Element && !child.matches("script,style"))
      words += child.matches(withinWords) ? wordsIn(child) : ` ${wordsIn(child)} `;
  }
  return words;
}

/** What an element says: the value for a program if it has one, and else its text. */
function valueOf(element: Element): string {
  const { localName } = element;
  const marked =
    localName === "time" || localName === "data"
      ? element
      : element.firstElementChild && element.querySelector("time[datetime],data[value]");
  const text = element.textContent.trim();
  const gauge = !text && element.querySelector("meter,progress");
  return (
    marked?.getAttribute("datetime") ??
    (marked ?? (gauge || undefined))?.getAttribute("value") ??
    text
  );
}

function cellAt(row: HTMLElement, column: number): Element | undefined {
  let reached = 0;
  for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling)
    if ((reached += (cell as HTMLTableCellElement).colSpan ?? 0) > column) return cell;
  return undefined;
}

/** An entry's values for a field. It has none if it lacks the field. */
export type Field = (entry: Entry) => string[];

export const columnField =
  (column: number): Field =>
  ({ elements }) => {
    const cell = cellAt(elements[0]!, column);
    return [cell ? valueOf(cell) : ""];
  };

const toText = (value: unknown): string =>
  value instanceof Date
    ? value.toJSON()
    : typeof value === "string"
      ? value
      : JSON.stringify(value);

/** For so small a tree, a walk is quicker than a selector. */
function collectValues(element: Element, field: string, values: string[]): void {
  if (element.getAttribute("data-field")?.toLowerCase() === field) values.push(valueOf(element));
  else
    for (let child = element.firstElementChild; child; child = child.nextElementSibling)
      collectValues(child, field, values);
}

/** From the data, or else an attribute, an element with `data-field`, or the column of that heading. */
export function fieldNamed(list: HTMLElement, name: string): Field {
  const read = rowsOf(holdersOf(list)[0])?.readerOf(name);
  const heading = headingsOf(list).find((each) => foldName(each.name) === foldName(name));
  const attribute = `data-${name.trim().toLowerCase().replace(/\s+/g, "-")}`;
  const field = name.toLowerCase();
  return (entry) => {
    const value = entry.item === undefined ? undefined : read?.(entry.item);
    if (value !== undefined) return [value ?? ""].flat().map(toText);
    const written = entry.elements[0]!.getAttribute(attribute);
    // A bare attribute, such as data-in-stock, is true.
    if (written !== null) return [written || "true"];
    const values: string[] = [];
    for (const element of entry.elements) collectValues(element, field, values);
    return values.length > 0 || !heading ? values : columnField(heading.column)(entry);
  };
}
