// Rows that `plainweave build` has put in the page. They stay for as long as the data is what they were made from.

/** On the list: the fingerprint of that data. */
export const builtMark = "data-pw-built";

/** On each element at the top of a row: the index of its item. */
export const rowMark = "data-pw-row";

/** On a template that holds the author's fallback. Its value is the version of this format. */
export const fallbackMark = "data-pw-fallback";

/** The rows of a table are in a `<tbody>`, because HTML has no other place for them. */
const rootsOf = (list: Element): NodeListOf<Element> =>
  list.querySelectorAll(`:scope>[${rowMark}],:scope>tbody>[${rowMark}]`);

export function builtRows(list: Element): Node[][] {
  const rows: Node[][] = [];
  for (const root of rootsOf(list)) (rows[Number(root.getAttribute(rowMark))] ??= []).push(root);
  return Array.from(rows, (nodes) => nodes ?? []);
}

/** Puts the author's fallback back in place of the built rows. Returns whether the list had one. */
export function restoreFallback(list: Element): boolean {
  const kept = list.querySelectorAll<HTMLTemplateElement>(`:scope>[${fallbackMark}]`);
  if (kept.length === 0) return false;
  for (const root of rootsOf(list)) root.remove();
  // Loose text in a built list is part of its rows.
  for (const node of Array.from(list.childNodes)) if (node instanceof Text) node.remove();
  for (const template of kept) template.replaceWith(template.content);
  return true;
}
