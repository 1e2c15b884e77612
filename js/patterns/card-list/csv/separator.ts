// Finds a file's separator by trying each, and seeing which gives the best table.

import { findHeader, sampleRows, usualWidth, widthOf } from "./header.ts";
import { splitRows } from "./split.ts";

/** On a tie, the first wins: a comma may well be a decimal mark, and a tab is seldom text. */
const separators = ["\t", ";", ",", "|"];

/** No text has this character, so with it each line is one cell. */
const noSeparator = "\u001F";

const sampleLength = 100_000;

/** Any table beats none, however badly its rows fit. */
const leastFit = 0.1;

/** This is worth less than a row that fits, so it only settles close cases. */
const cleanHeaderBonus = 0.75;

/**
 * A single column of “1,5” or “Mug, blue” splits at its commas. Its real heading then looks like a title,
 * and its first value like a header.
 */
function isSplitColumn(above: string[] | undefined, header: string[], body: string[][]): boolean {
  if (above?.length !== 1) return false;
  const isNumber = /^-?\d+$/.test(header.join(""));
  return isNumber || (header.length < 3 && body.some((row) => row.length === 1));
}

/** How well a row fits under the header, from -1 to 1. */
function fitOf(row: string[], header: string[], usual: number): number {
  if (widthOf(row) > Math.max(header.length, usual)) return -1;
  if (row.length >= header.length && row.length <= Math.max(header.length, usual)) return 1;
  return row.length > 1 ? 0.5 : 0;
}

const hasSeparator = (cell: string): boolean => separators.some((each) => cell.includes(each));

/** How much like a table the text is with this separator. Zero is not at all. */
function score(text: string, separator: string): number {
  const { rows } = splitRows(text, separator, sampleRows);
  const start = findHeader(rows);
  const [header = [], ...body] = rows.slice(start);
  if (header.length < 2 || isSplitColumn(rows[start - 1], header, body)) return 0;

  const usual = usualWidth(rows);
  const fit = [header, ...body].reduce((sum, row) => sum + fitOf(row, header, usual), 0);
  const bonus = header.some(hasSeparator) ? 0 : cleanHeaderBonus;
  return Math.max(fit, leastFit) + bonus;
}

export function findSeparator(text: string): string {
  const sample = text.slice(0, sampleLength);
  let best = { separator: noSeparator, points: 0 };
  for (const separator of separators) {
    const points = score(sample, separator);
    if (points > best.points) best = { separator, points };
  }
  return best.separator;
}
