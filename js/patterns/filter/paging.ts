// The arithmetic of pages. It touches no DOM.

import { clamp } from "../../core/values/numbers.ts";

export interface Paging {
  /** Counted from 1. */
  page: number;
  pageCount: number;
  /** The index, among all matches, of the page's first. */
  start: number;
  /** How many are on the page. */
  shown: number;
}

/** The page that is nearest to the wanted one. `pageSize` is Infinity for a list with no pages. */
export function paginate(matched: number, pageSize: number, wanted: number): Paging {
  const size = Math.floor(Math.min(pageSize, matched));
  const pageCount = matched > 0 ? Math.ceil(matched / size) : 1;
  const page = clamp(wanted, 1, pageCount);
  const start = (page - 1) * size;
  return { page, pageCount, start, shown: Math.min(size, matched - start) };
}

/** Stands for pages that get no button. */
export const gap = "…";

/** The first, the last and those around the present one. There are always seven, so the buttons don't jump. */
export function pagesAround(page: number, count: number): (number | typeof gap)[] {
  if (count < 8) return Array.from({ length: count }, (_, index) => index + 1);
  const middle = clamp(page, 4, count - 3);
  const second = middle > 4 ? gap : 2;
  const lastButOne = middle < count - 3 ? gap : count - 1;
  return [1, second, middle - 1, middle, middle + 1, lastButOne, count];
}
