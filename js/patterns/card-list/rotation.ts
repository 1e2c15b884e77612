// Finds how a log's new version follows on from the rows that are shown. It touches no DOM.

import type { Reader } from "./path.ts";
import { mostItems } from "./source.ts";

/** So many lines are compared to tell whether the new version starts at an old line. */
const sampleSize = 20;

/** The index of the old line at which the new lines start and from which they carry on, or -1. */
function findStart(old: string[], fresh: string[]): number {
  return old.findIndex((_, start) => {
    const overlap = old.length - start;
    if (overlap > fresh.length) return false;
    return fresh
      .slice(0, Math.min(overlap, sampleSize))
      .every((line, step) => line === old[start + step]);
  });
}

const toLine = (item: unknown): string => JSON.stringify(item);

/** How many of the first items have left the file: some if it was trimmed, and all if it was rotated. */
export function countGone(shown: unknown[], fresh: unknown[], keyOf: Reader): number {
  const start = findStart(shown.map(toLine), fresh.map(toLine));
  if (start >= 0) return start;
  // If most of the items are still there, the file was edited, and keys match its rows as in any list.
  const identify = (item: unknown): unknown => keyOf(item) ?? toLine(item);
  const present = new Set(fresh.map(identify));
  const staying = shown.filter((item) => present.has(identify(item)));
  return staying.length * 2 > shown.length ? 0 : shown.length;
}

export interface Succession {
  wanted: unknown[];
  /** How many of the first items stay although they have left the file. */
  kept: number;
  /** How many rows go from the start. */
  dropped: number;
}

/** The items that have gone stay on the page for as long as the reader's row is among them. */
export function carryOn(
  shown: unknown[],
  fresh: unknown[],
  gone: number,
  readersRow: number,
): Succession {
  const isAmongThem = readersRow >= 0 && readersRow < gone;
  if (isAmongThem && gone + fresh.length <= mostItems)
    return { wanted: [...shown.slice(0, gone), ...fresh], kept: gone, dropped: 0 };
  // If all have gone, their rows are matched to the new items as in any list.
  return { wanted: [...fresh], kept: 0, dropped: gone < shown.length ? gone : 0 };
}
