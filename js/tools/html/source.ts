// Places in a page's own text, and changes to it that leave all else as it was written.

import type { Element, Page } from "./tree.ts";

/** Puts text in the place of a stretch of the source. */
export type Edit = [start: number, end: number, text: string];

export const escapeHtml = (text: string): string =>
  text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll('"', "&quot;")
    .replaceAll("'", "&#39;");

interface AttributePlace {
  start: number;
  nameEnd: number;
  /** With its quotes. Empty if it has no value. */
  value: string;
  end: number;
}

export function placeOf(
  { text }: Page,
  { start, inside, tagName }: Element,
  name: string,
): AttributePlace | undefined {
  const from = start + tagName.length + 1;
  for (const found of start < 0
    ? []
    : text
        .slice(from, inside)
        .matchAll(/([^\s/>][^\s/>=]*)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/g)) {
    const at = from + found.index;
    if (found[1]!.toLowerCase() === name.toLowerCase())
      return {
        start: at,
        nameEnd: at + name.length,
        value: found[2] ?? "",
        end: at + found[0].length,
      };
  }
  return undefined;
}

/** Sets an attribute, in the quotes that it has. A new one goes first, where no unquoted value can swallow it. */
export function setAttribute(page: Page, element: Element, name: string, value: string): Edit {
  const place = placeOf(page, element, name);
  const mark =
    /^["']/.exec(place?.value ?? "")?.[0] ?? (place?.value && /^[\w./-]+$/.test(value) ? "" : '"');
  const written =
    mark +
    value.replaceAll("&", "&amp;").replaceAll(mark || '"', mark === "'" ? "&#39;" : "&quot;") +
    mark;
  const afterName = element.start + element.tagName.length + 1;
  return !place
    ? [afterName, afterName, ` ${name}=${written}`]
    : place.value
      ? [place.end - place.value.length, place.end, written]
      : [place.nameEnd, place.end, `=${written}`];
}

/** With the line break before it. */
export const removal = ({ text }: Page, { start, end }: Element): Edit => [
  start - (/\r?\n$/.exec(text.slice(Math.max(start - 2, 0), start))?.[0].length ?? 0),
  end,
  "",
];

/** In order, without those that lie in an earlier one. */
export function inOrder(edits: Edit[]): Edit[] {
  let done = 0;
  return edits
    .toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
    .filter(([start, end]) => start >= done && (done = end) >= 0);
}

export function applyEdits(text: string, edits: Edit[]): string {
  const ordered = inOrder(edits);
  return (
    ordered
      .map(([start, , added], place) => text.slice(ordered[place - 1]?.[1] ?? 0, start) + added)
      .join("") + text.slice(ordered.at(-1)?.[1] ?? 0)
  );
}

/** Returns the function that gives the line and column of an offset. */
export function locator(text: string): (offset: number) => { line: number; column: number } {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [
      0,
      ...Array.from(text.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length),
    ];
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(offset - starts[low]!, 0) + 1 };
  };
}
