// Reads an entry's values for a field, by which it is filtered or sorted.

import { foldName } from "../../core/values/fold.ts";
import { holdersOf, rowsOf, type Entry } from "./entries.ts";
import { headingsOf } from "./table.ts";

/** An entry's values for a field. It has none if it lacks the field. */
export type Field = (entry: Entry) => string[];

/** The `<time>` or `<data>` that this element is or holds. */
function markedValueIn(element: Element): Element | null {
  if (element.localName === "time" || element.localName === "data") return element;
  return element.firstElementChild && element.querySelector("time[datetime],data[value]");
}

/** What an element says: the value for a program if it has one, and else its text. */
function valueOf(element: Element): string {
  const text = element.textContent.trim();
  const marked = markedValueIn(element);
  if (marked) return marked.getAttribute("datetime") ?? marked.getAttribute("value") ?? text;
  if (text) return text;
  return element.querySelector("meter,progress")?.getAttribute("value") ?? "";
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

export function columnField(column: number): Field {
  return ({ elements }) => {
    const cell = cellAt(elements[0], column);
    return [cell ? valueOf(cell) : ""];
  };
}

function toText(value: unknown): string {
  if (typeof value === "string") return value;
  return value instanceof Date ? value.toJSON() : JSON.stringify(value);
}

/** Adds the value of each element with this `data-field`. In so small a tree, a walk is quicker than a selector. */
function collectValues(element: Element, field: string, values: string[]): void {
  if (element.getAttribute("data-field")?.toLowerCase() === field) {
    values.push(valueOf(element));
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
    if (value !== undefined) return [value ?? ""].flat().map(toText);
    const written = entry.elements[0].getAttribute(attribute);
    // A bare attribute, such as data-in-stock, is true.
    if (written !== null) return [written || "true"];
    const values: string[] = [];
    for (const element of entry.elements) collectValues(element, field, values);
    return values.length > 0 || !heading ? values : columnField(heading.column)(entry);
  };
}
