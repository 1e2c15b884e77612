import { isOff } from "../../core/binding/settings.ts";

export interface Heading {
  cell: HTMLTableCellElement;
  name: string;
  column: number;
}

/** The lowest heading of each column. */
export function headingsOf(list: HTMLElement): Heading[] {
  if (!(list instanceof HTMLTableElement)) return [];
  const rows = list.tHead
    ? [...list.tHead.rows]
    : [list.rows[0]].filter((row) => row && !row.querySelector("td"));
  const lowest: Heading[] = [];
  /** For each column, the first row that no cell from above reaches into. */
  const free: number[] = [];
  rows.forEach((row, depth) => {
    let column = 0;
    for (const cell of row!.cells) {
      while (free[column]! > depth) column++;
      if (cell.colSpan === 1) lowest[column] = { cell, name: cell.textContent.trim(), column };
      for (let spanned = 0; spanned < cell.colSpan; spanned++)
        free[column++] = depth + cell.rowSpan;
    }
  });
  return lowest.filter(({ name }) => name);
}

/** On a table, and on a heading that should stay out of it. */
export const isSortOff = (element: Element): boolean =>
  isOff(element.getAttribute("data-sort")?.trim().toLowerCase() ?? "");
