// The things in a list that are shown, hidden and moved, and the fields that they have.

import { fold, foldName } from "../../core/fold.ts";
import { candidatesOf } from "../../core/items.ts";
import { controllerOf } from "../../core/key.ts";
import { rowsKey, type Rows } from "../../core/rows.ts";
import { headingsOf } from "./table.ts";

/** An item, or several elements that stay together, as a term does with its values. */
export interface Entry {
  elements: HTMLElement[];
  /** In a card list, the data behind it. */
  item?: unknown;
  /** Its text, folded, once a search has needed it. */
  text?: string;
}

/** The elements whose children are the entries. */
export const holdersOf = (list: HTMLElement): HTMLElement[] => (list instanceof HTMLTableElement ? [...list.tBodies] : [list]);

export const rowsOf = (holder: Element | undefined): Rows | undefined => (controllerOf(holder, "card-list") as { [rowsKey]?: Rows } | undefined)?.[rowsKey];

/** In the order of the data, or else of the page. */
export function entriesIn(holder: HTMLElement): Entry[] {
  const rows = rowsOf(holder)?.list() ?? [];
  if (rows[0]) return rows.map(({ nodes, item }) => ({ elements: nodes.filter((node) => node instanceof HTMLElement), item })).filter(({ elements }) => elements[0]);
  const entries: Entry[] = [];
  for (const child of candidatesOf(holder)) {
    const isHeading = child instanceof HTMLTableRowElement ? !child.querySelector("td") : child.localName === "legend";
    if (child.localName === "dd" && entries[0]) entries.at(-1)!.elements.push(child);
    else if (!isHeading) entries.push({ elements: [child] });
  }
  return entries;
}

export const textOf = (entry: Entry): string => (entry.text ??= fold(entry.elements.map(wordsIn).join(" ")));

/** With a space between cells and blocks, whose markup may have none. */
function wordsIn(node: Node): string {
  let words = "";
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === Node.TEXT_NODE) words += child.nodeValue;
    else if (child.firstChild && !/^(SCRIPT|STYLE)$/.test(child.nodeName)) words += /^(B|I|EM|STRONG|SPAN|SUB|SUP)$/.test(child.nodeName) ? wordsIn(child) : ` ${wordsIn(child)} `;
  }
  return words;
}

/** What an element says: the value for a program if it has one, and else its text. */
function valueOf(element: Element): string {
  const marked = element.matches("time,data") ? element : element.firstElementChild && element.querySelector("time[datetime],data[value]");
  const text = element.textContent.trim();
  const gauge = !text && element.querySelector("meter,progress");
  return marked?.getAttribute("datetime") ?? (marked ?? (gauge || undefined))?.getAttribute("value") ?? text;
}

function cellAt(row: HTMLElement, column: number): Element | undefined {
  let reached = 0;
  for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling) if ((reached += (cell as HTMLTableCellElement).colSpan ?? 0) > column) return cell;
  return undefined;
}

/** An entry's values for a field. It has none if it lacks the field. */
export type Field = (entry: Entry) => string[];

export const columnField = (column: number): Field => ({ elements }) => {
  const cell = cellAt(elements[0]!, column);
  return [cell ? valueOf(cell) : ""];
};

const toText = (value: unknown): string => (value instanceof Date ? value.toJSON() : typeof value === "string" ? value : JSON.stringify(value));

/** From the data, or else an attribute, an element with `data-field`, or the column of that heading. */
export function fieldNamed(list: HTMLElement, name: string): Field {
  const read = rowsOf(holdersOf(list)[0])?.readerOf(name);
  const heading = headingsOf(list).find((each) => foldName(each.name) === foldName(name));
  const attribute = `data-${name.trim().toLowerCase().replace(/\s+/g, "-")}`;
  const selector = `[data-field="${CSS.escape(name)}" i]`;
  return (entry) => {
    const value = entry.item === undefined ? undefined : read?.(entry.item);
    if (value !== undefined) return [value ?? ""].flat().map(toText);
    const written = entry.elements[0]!.getAttribute(attribute);
    // A bare attribute, such as data-in-stock, is true.
    if (written !== null) return [written || "true"];
    const values: string[] = [];
    for (const element of entry.elements) {
      if (element.matches(selector)) values.push(valueOf(element));
      else element.querySelectorAll(selector).forEach((marked) => values.push(valueOf(marked)));
    }
    return values.length > 0 || !heading ? values : columnField(heading.column)(entry);
  };
}
