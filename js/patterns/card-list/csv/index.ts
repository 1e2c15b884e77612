// Built as a file of its own, which only a list with CSV fetches.

import type { Column } from "../../../core/values/column.ts";
import { foldName } from "../../../core/values/fold.ts";
import { cellKey, sheetCellKey, type SheetCell } from "../path.ts";
import type { Reading, Source } from "../read.ts";
import { cellAt, itemTextsOf } from "./cells.ts";
import { readColumns } from "./columns.ts";
import { readTable, type Table } from "./table.ts";
import { textOf } from "./text.ts";

/** One very wide row must not make every other as wide. */
const mostCells = 20_000_000;

type Item = Record<string, string>;

/** The cells of each column that has any, by a name that no other column has. */
function columnsOf({ header, rows }: Table): Map<string, string[]> {
  const width = rows.reduce((most, row) => Math.max(most, row.length), header.length);
  if (width * rows.length > mostCells) throw new Error("there are more than 20,000,000 cells");
  const columns = new Map<string, string[]>();
  for (let column = 0; column < width; column++) {
    const written = header[column]?.replace(/\s+/g, " ");
    if (!written && !rows.some((row) => row[column])) continue;
    const wanted = written || `Column ${column + 1}`;
    let name = wanted;
    for (let count = 2; columns.has(name); count++) name = `${wanted} ${count}`;
    const cells = rows.map((row) => row[column] ?? "");
    columns.set(name, cells);
  }
  return columns;
}

/** Finds a column's name, whatever the case and spacing of the heading that is asked for. */
function finderFor(names: string[]): (heading: string) => string | undefined {
  // Reversed, so that the first of two like names wins.
  const byFolded = new Map(names.toReversed().map((name) => [foldName(name), name]));
  // Folding is slow, and the same few headings are asked of every row.
  const asked = new Map<string, string | undefined>(names.map((name) => [name, name]));
  return (heading) => {
    if (!asked.has(heading)) asked.set(heading, byFolded.get(foldName(heading)));
    return asked.get(heading);
  };
}

function itemsOf(columns: Map<string, Column>, count: number): Item[] {
  const nameOf = finderFor([...columns.keys()]);
  const texts = new Map([...columns].map(([name, column]) => [name, itemTextsOf(column)]));
  const places = new Map<Item, number>();
  // It has no prototype itself, so even a column named __proto__ is only a key.
  const prototype = Object.assign(Object.create(null) as object, {
    [cellKey](this: Item, heading: string): string | undefined {
      const name = nameOf(heading);
      return name && this[name];
    },
    [sheetCellKey](this: Item, heading: string): SheetCell | undefined {
      const name = nameOf(heading) ?? "";
      const column = columns.get(name);
      const place = places.get(this) ?? -1;
      // A script may have changed the item since.
      const isAsRead = this[name] === texts.get(name)?.[place];
      return column && isAsRead ? cellAt(column, place) : undefined;
    },
  });
  return Array.from({ length: count }, (_, place) => {
    const item = Object.create(prototype) as Item;
    for (const [name, cells] of texts) item[name] = cells[place] ?? "";
    places.set(item, place);
    return item;
  });
}

/** Each row is an item of texts, keyed by the header. */
export function readCsv(source: Source, reading: Reading): Item[] {
  const table = readTable(textOf(source, reading), reading);
  return itemsOf(readColumns(columnsOf(table), table.separator, reading), table.rows.length);
}
