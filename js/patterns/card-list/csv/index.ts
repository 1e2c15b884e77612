// Built as a file of its own, which only a list with CSV fetches.

import { foldName } from "../../../core/values/fold.ts";
import { cellKey } from "../path.ts";
import type { Reading, Source } from "../read.ts";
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

/** The prototype of a table's items. It finds a cell whatever the case and spacing of its heading. */
function prototypeFor(names: string[]): object {
  // Reversed, so that the first of two like names wins.
  const byFolded = new Map(names.toReversed().map((name) => [foldName(name), name]));
  // Folding is slow, and the same few headings are asked of every row.
  const asked = new Map<string, string | undefined>();
  // It has no prototype itself, so even a column named __proto__ is only a key.
  return Object.assign(Object.create(null) as object, {
    [cellKey](this: Item, heading: string): string | undefined {
      if (!asked.has(heading)) asked.set(heading, byFolded.get(foldName(heading)));
      const name = asked.get(heading);
      return name && this[name];
    },
  });
}

/** Each row is an item of texts, keyed by the header. */
export function readCsv(source: Source, reading: Reading): Item[] {
  const table = readTable(textOf(source, reading), reading);
  const columns = columnsOf(table);
  const prototype = prototypeFor([...columns.keys()]);
  const items = table.rows.map(() => Object.create(prototype) as Item);
  for (const [name, cells] of readColumns(columns, table.separator, reading)) {
    items.forEach((item, place) => {
      item[name] = cells[place] ?? "";
    });
  }
  return items;
}
