// Built as a file of its own, which only a list with CSV fetches.

import { foldName } from "../../../core/values/fold.ts";
import { cellKey } from "../path.ts";
import type { Reading, Source } from "../read.ts";
import { readColumns } from "./columns.ts";
import { readTable } from "./table.ts";
import { textOf } from "./text.ts";

/** One very wide row must not make every other as wide. */
const mostCells = 20_000_000;

/** Each row is an item of texts, keyed by the header. */
export function readCsv(source: Source, reading: Reading): Record<string, string>[] {
  const { separator, header, rows } = readTable(textOf(source, reading), reading);
  const names = new Map<string, string>();
  const asked = new Map<string, string | undefined>();
  // With no other prototype, even a column named __proto__ is only a key.
  const sheetRow = Object.assign(Object.create(null) as object, {
    [cellKey](this: Record<string, string>, heading: string): string | undefined {
      if (!asked.has(heading)) asked.set(heading, names.get(foldName(heading)));
      const name = asked.get(heading);
      return name && this[name];
    },
  });
  const items = rows.map(() => Object.create(sheetRow) as Record<string, string>);
  const width = rows.reduce((most, row) => Math.max(most, row.length), header.length);
  if (width * rows.length > mostCells) throw new Error("there are more than 20,000,000 cells");
  const columns = new Map<string, string[]>();

  for (let column = 0; column < width; column++) {
    const written = header[column]?.replace(/\s+/g, " ");
    if (!written && !rows.some((row) => row[column])) continue;
    const first = written || `Column ${column + 1}`;
    let name = first;
    for (let count = 2; columns.has(name); count++) name = `${first} ${count}`;
    if (!names.has(foldName(name))) names.set(foldName(name), name);
    columns.set(
      name,
      rows.map((row) => row[column] ?? ""),
    );
  }
  for (const [name, cells] of readColumns(columns, separator, reading))
    cells.forEach((text, place) => (items[place]![name] = text));
  return items;
}
