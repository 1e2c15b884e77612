// Finds the separator, and the header under any titles.

import Papa from "papaparse";
import type { Reading } from "../read.ts";
import { checkItems, mostItems } from "../source.ts";

export interface Table {
  separator: string;
  header: string[];
  rows: string[][];
}

/** On a tie, the first wins: a comma may well be a decimal mark, and a tab is seldom text. */
const separators = ["\t", ";", ",", "|"];
const sampleRows = 60;

/** Without spare spaces, and the wrappings that keep Excel from changing 007. */
const tidy = (cell: string): string => cell.trim().replace(/^="(.*)"$|^'(?=\d+$)/s, "$1");

/** How far along a row its last filled cell is. */
const reachOf = (row: string[]): number => row.findLastIndex(Boolean) + 1;

/** Leaves out empty rows, and stops after so many others. */
function split(
  text: string,
  delimiter: string,
  most = mostItems + sampleRows,
): { rows: string[][]; faultAt: number | undefined } {
  const rows: string[][] = [];
  let faultAt: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    // The fast mode would split the whole text first.
    fastMode: false,
    step({ data, errors }, parser) {
      const row = data.map(tidy);
      faultAt ??= errors.find(({ code }) => code === "MissingQuotes")?.index;
      if (reachOf(row) > 0 && rows.push(row) > most) parser.abort();
    },
  });
  return { rows, faultAt };
}

/** The first row that is as wide as most are, and is more than half full. */
function findHeader(rows: string[][]): number {
  const reaches = rows.slice(0, sampleRows).map(reachOf);
  const count = (reach: number): number => reaches.filter((other) => other === reach).length;
  const [usual = 0] = reaches.toSorted(
    (a, b) => count(b) * Math.min(b - 1, 1) - count(a) * Math.min(a - 1, 1) || b - a,
  );
  return Math.max(
    reaches.findIndex(
      (reach, place) =>
        reach >= usual && rows[place]!.filter(Boolean).length * 2 >= reach + Number(reach < 3),
    ),
    0,
  );
}

/** How much like a table the text is with this separator. Zero is not at all. */
function score(text: string, separator: string): number {
  const { rows } = split(text, separator, sampleRows);
  const start = findHeader(rows);
  const [header = [], ...body] = rows.slice(start);
  // In one column of “1,5” or “Mug, blue”, a row would pass for the header.
  const isOneColumn =
    start > 0 &&
    rows[start - 1]!.length === 1 &&
    (/^-?\d+$/.test(header.join("")) || header.length < 3) &&
    body.filter((row) => row.length === 1).length + Number(/^-?\d+$/.test(header.join(""))) > 0;
  if (header.length < 2 || isOneColumn) return 0;
  const fits = body.reduce(
    (sum, row) =>
      sum +
      (reachOf(row) > header.length
        ? -1
        : row.length === header.length
          ? 1
          : Number(row.length > 1) / 2),
    1,
  );
  return (
    Math.max(fits, 0.1) +
    (header.some((cell) => separators.some((other) => cell.includes(other))) ? 0 : 0.75)
  );
}

function findSeparator(text: string): string {
  const scores = separators.map((separator) => score(text.slice(0, 100_000), separator));
  // With none, each line is one cell.
  return Math.max(...scores) > 0 ? separators[scores.indexOf(Math.max(...scores))]! : "\u001F";
}

/** Figures in brackets are an accountant's negative amount. */
const unit =
  /^([([]\D*[)\]]|\p{Sc}|%|°[CF]?|EUR|USD|GBP|pcs|[kcmµ]?([gmlsVAW]|m[²³]|Wh|Hz|Pa)|min|h|km\/h|[kMG]B)$/u;

/** A row under the header that has only units, each above figures. A dash is a column with none. */
function isUnitsRow([row = [], ...below]: string[][]): boolean {
  const isUnit = (cell: string, column: number): boolean =>
    unit.test(cell) &&
    below.slice(0, sampleRows).some((other) => /^[-−]?\d/.test(other[column] ?? ""));
  return (
    row.length > 1 &&
    row.some(isUnit) &&
    row.every((cell, column) => /^[-–—]?$/.test(cell) || isUnit(cell, column))
  );
}

export function readTable(written: string, { isGrowing, warn }: Reading): Table {
  const [hint = "", named] = /^\s*"?sep=(.)"?.*\n/i.exec(written) ?? [];
  const separator = named ?? findSeparator(written);
  // A space between a separator and a quote would make the quote part of the text.
  const text = written
    .slice(hint.length)
    .replace(/"[^"]*"|([,;|\n]|^) +(?=")/g, (all, before?: string) => before ?? all);
  const { rows, faultAt } = split(text, separator);
  if (faultAt !== undefined && !isGrowing)
    throw new Error(`a quote on line ${text.slice(0, faultAt).split("\n").length} is never closed`);
  const start = findHeader(rows);
  const header = rows[start];
  if (!header) throw new Error("the file is empty");
  const isHalfWritten =
    isGrowing &&
    rows.length > start + 1 &&
    (faultAt !== undefined || (!text.endsWith("\n") && rows.at(-1)!.length < header.length));
  const body = rows
    .slice(start + 1 + Number(isUnitsRow(rows.slice(start + 1))), isHalfWritten ? -1 : undefined)
    .filter((row) => row[0] !== header[0] || row.join() !== header.join());
  checkItems(body);
  const long = body.find((row) => reachOf(row) > header.length);
  if (long)
    warn(
      `The row that starts "${long[0]}" has more cells than the header. Put quotes around a cell that has "${separator}" in it.`,
    );
  if (/^(grand )?(totale?|sum(me)?|gesamt|totaal)\b:?$/i.test(body.at(-1)?.[0] ?? ""))
    warn("The last row looks like a total, and is shown as an item. Take it out of the file.");
  return { separator, header, rows: body };
}
