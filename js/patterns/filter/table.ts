// Finds a table's column headings.

import { isOff } from "../../core/binding/settings.ts";

export interface Heading {
  cell: HTMLTableCellElement;
  name: string;
  column: number;
}

/** The rows of a table's head, or else a first row that has only headings. */
function headingRows(table: HTMLTableElement): HTMLTableRowElement[] {
  if (table.tHead) return [...table.tHead.rows];
  const first = table.rows[0];
  return first && !first.querySelector("td") ? [first] : [];
}

/** The lowest heading of each column, leaving out those that span columns or have no text. */
export function headingsOf(list: HTMLElement): Heading[] {
  if (!(list instanceof HTMLTableElement)) return [];
  const lowest: Heading[] = [];
  /** For each column, the first row that no cell from above reaches into. */
  const firstFreeRow: number[] = [];
  headingRows(list).forEach((row, depth) => {
    let column = 0;
    for (const cell of row.cells) {
      while ((firstFreeRow[column] ?? 0) > depth) column++;
      if (cell.colSpan === 1) lowest[column] = { cell, name: cell.textContent.trim(), column };
      const end = column + cell.colSpan;
      for (; column < end; column++) firstFreeRow[column] = depth + cell.rowSpan;
    }
  });
  return lowest.filter(({ name }) => name);
}

/** Whether a table or a heading has data-sort="off". */
const isSortOff = (element: Element): boolean =>
  isOff(element.getAttribute("data-sort")?.trim().toLowerCase() ?? "");

/** Whether the reader may sort the table by this heading. */
export const isSortable = ({ cell }: Heading, list: HTMLElement): boolean =>
  list.hasAttribute("data-sort") && !isSortOff(list) && !isSortOff(cell);
