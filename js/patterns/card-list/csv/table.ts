// Reads text as a table: its header, and the rows that hold items.

import type { Reading } from "../read.ts";
import { checkItems, mostItems } from "../source.ts";
import { findHeader, sampleRows, startsWithUnits, widthOf } from "./header.ts";
import { findSeparator } from "./separator.ts";
import { splitRows } from "./split.ts";

export interface Table {
  separator: string;
  header: string[];
  rows: string[][];
}

/** Excel lets a first line such as “sep=;” name the separator. */
const separatorLine = /^\s*"?sep=(.)"?.*\n/i;

/** A space between a separator and a quote would make the quote part of the text. */
const dropSpacesBeforeQuotes = (text: string): string =>
  text.replace(/"[^"]*"|([,;|\n]|^) +(?=")/g, (quoted, before?: string) => before ?? quoted);

/** Files that were joined end to end have their header more than once. */
const repeatsHeader = (row: string[], header: string[]): boolean =>
  row[0] === header[0] && row.join() === header.join();

function warnOfOddRows({ separator, header, rows }: Table, { warn }: Reading): void {
  const long = rows.find((row) => widthOf(row) > header.length);
  if (long)
    warn(
      `The row that starts "${long[0]}" has more cells than the header. Put quotes around a cell that has "${separator}" in it.`,
    );
  if (/^(grand )?(totale?|sum(me)?|gesamt|totaal)\b:?$/i.test(rows.at(-1)?.[0] ?? ""))
    warn("The last row looks like a total, and is shown as an item. Take it out of the file.");
}

export function readTable(written: string, reading: Reading): Table {
  const [firstLine = "", named] = separatorLine.exec(written) ?? [];
  const separator = named ?? findSeparator(written);
  const text = dropSpacesBeforeQuotes(written.slice(firstLine.length));
  const { rows, unclosedAt } = splitRows(text, separator, mostItems + sampleRows);
  if (unclosedAt !== undefined && !reading.isGrowing) {
    const line = text.slice(0, unclosedAt).split("\n").length;
    throw new Error(`a quote on line ${line} is never closed`);
  }

  const start = findHeader(rows);
  const header = rows[start];
  if (!header) throw new Error("the file is empty");
  const body = rows.slice(start + 1);
  const last = body.at(-1);
  const endsMidRow = last && last.length < header.length && !text.endsWith("\n");
  if (startsWithUnits(body)) body.shift();
  // The last row of a growing file may be half written.
  if (reading.isGrowing && (endsMidRow || unclosedAt !== undefined)) body.pop();

  const table = { separator, header, rows: body.filter((row) => !repeatsHeader(row, header)) };
  checkItems(table.rows);
  warnOfOddRows(table, reading);
  return table;
}
