// Reads an entry's values for a field, by which it is filtered or sorted.

import type { Cell } from "../../core/values/column.ts";
import { foldName } from "../../core/values/fold.ts";
import { holdersOf, rowsOf, type Entry } from "./entries.ts";
import { headingsOf } from "./table.ts";

/** An entry's values for a field. It has none if it lacks the field, and is sorted by the first. */
export type Field = (entry: Entry) => Cell[];

/** A person would read “1.125” as a thousand in some languages. */
const mayBeThousands = (text: string): boolean => /^-?\d{1,3}\.\d{3}$/.test(text);

/** A program's value is never local, so such a one comes as a number first. */
const fromProgram = (text: string): Cell[] =>
  mayBeThousands(text) ? [Number(text), text] : [text];

/** The `<time>` or `<data>` that this element is or holds. */
function markedValueIn(element: Element): Element | null {
  if (element.localName === "time" || element.localName === "data") return element;
  return element.firstElementChild && element.querySelector("time[datetime],data[value]");
}

/** What an element says: the value for a program if it has one, and else its text. */
function valuesOf(element: Element): Cell[] {
  const text = element.textContent.trim();
  const marked = markedValueIn(element);
  const value = marked?.getAttribute("datetime") ?? marked?.getAttribute("value");
  if (typeof value === "string")
    return marked?.getAttribute("data-format") === "text" ? [value] : fromProgram(value);
  if (text) return [text];
  return fromProgram(element.querySelector("meter,progress")?.getAttribute("value") ?? "");
}

function cellAt(row: HTMLElement, column: number): Element | undefined {
  let columnsPassed = 0;
  for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling) {
    // A child that is no cell, such as a script, has no span.
    columnsPassed += (cell as HTMLTableCellElement).colSpan ?? 0;
    if (columnsPassed > column) return cell;
  }
  return undefined;
}

function toCell(value: unknown): Cell {
  if (typeof value === "string" || typeof value === "number") return value;
  return value instanceof Date ? value.toJSON() : JSON.stringify(value);
}

const cellsOf = (value: unknown): Cell[] => [value ?? ""].flat().map(toCell);

/** The data behind a card list's cell, which knows whether its “1.125” is a program's number. */
function dataBehind(cell: Element, { elements, item }: Entry): unknown {
  const path = (cell.querySelector("[data-field]") ?? cell).getAttribute("data-field");
  return path ? rowsOf(elements[0].parentElement ?? undefined)?.readerOf(path)(item) : undefined;
}

export function columnField(column: number): Field {
  return (entry) => {
    const cell = cellAt(entry.elements[0], column);
    if (!cell) return [""];
    const values = valuesOf(cell);
    const [text] = values;
    const data = typeof text === "string" && mayBeThousands(text) && dataBehind(cell, entry);
    return data ? cellsOf(data) : values;
  };
}

/** Adds the value of each element with this `data-field`. In so small a tree, a walk is quicker than a selector. */
function collectValues(element: Element, field: string, values: Cell[]): void {
  if (element.getAttribute("data-field")?.toLowerCase() === field) {
    values.push(...valuesOf(element));
    return;
  }
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    collectValues(child, field, values);
}

/** Looks in a card list's data, then in an attribute, then in elements with `data-field`, then in a column. */
export function fieldNamed(list: HTMLElement, name: string): Field {
  const read = rowsOf(holdersOf(list)[0])?.readerOf(name);
  const heading = headingsOf(list).find((each) => foldName(each.name) === foldName(name));
  const attribute = `data-${name.trim().toLowerCase().replace(/\s+/g, "-")}`;
  const field = name.toLowerCase();
  return (entry) => {
    const value = entry.item === undefined ? undefined : read?.(entry.item);
    if (value !== undefined) return cellsOf(value);
    const written = entry.elements[0].getAttribute(attribute);
    // A bare attribute, such as data-in-stock, is true.
    if (written !== null) return [written || "true"];
    const values: Cell[] = [];
    for (const element of entry.elements) collectValues(element, field, values);
    return values.length > 0 || !heading ? values : columnField(heading.column)(entry);
  };
}
