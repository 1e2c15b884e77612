// Rows that `plainweave build` has put in the page. They stay for as long as the data is what they were made from.

/** On the list: the fingerprint of that data. */
export const builtMark = "data-pw-built";

/** On each element at the top of a row: the index of its item. */
export const rowMark = "data-pw-row";

export function builtRows(list: Element): Node[][] {
  const rows: Node[][] = [];
  for (const root of list.querySelectorAll(`:scope>[${rowMark}]`))
    (rows[Number(root.getAttribute(rowMark))] ??= []).push(root);
  return Array.from(rows, (nodes) => nodes ?? []);
}
