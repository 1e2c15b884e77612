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

const writtenAttribute = /([^\s/>][^\s/>=]*)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/g;

const afterTagName = ({ start, tagName }: Element): number => start + tagName.length + 1;

export function placeOf(
  { text }: Page,
  element: Element,
  name: string,
): AttributePlace | undefined {
  if (element.start < 0) return undefined;
  const from = afterTagName(element);
  for (const found of text.slice(from, element.inside).matchAll(writtenAttribute)) {
    const [whole, written = "", value = ""] = found;
    if (written.toLowerCase() !== name.toLowerCase()) continue;
    const start = from + found.index;
    return { start, nameEnd: start + name.length, value, end: start + whole.length };
  }
  return undefined;
}

/** Where an attribute's value goes. It can be filled when the page is no longer in memory. */
export interface Slot {
  start: number;
  end: number;
  /** What must come before the value, if the page lacks it. */
  lead: string;
  /** Empty if the author wrote none. */
  quote: string;
}

/** A new attribute goes first, where no unquoted value can swallow it. */
export function slotOf(page: Page, element: Element, name: string): Slot {
  const place = placeOf(page, element, name);
  const first = afterTagName(element);
  if (!place) return { start: first, end: first, lead: ` ${name}=`, quote: '"' };
  const { nameEnd, value, end } = place;
  if (!value) return { start: nameEnd, end, lead: "=", quote: '"' };
  return { start: end - value.length, end, lead: "", quote: /^["']/.exec(value)?.[0] ?? "" };
}

export function fill({ start, end, lead, quote }: Slot, value: string): Edit {
  if (!quote && /^[\w./-]+$/.test(value)) return [start, end, value];
  const mark = quote || '"';
  const escaped = value.replaceAll("&", "&amp;").replaceAll(mark, escapeHtml(mark));
  return [start, end, lead + mark + escaped + mark];
}

/** Sets an attribute, in the quotes that it has. */
export const setAttribute = (page: Page, element: Element, name: string, value: string): Edit =>
  fill(slotOf(page, element, name), value);

/** Removes an element, with the line break before it. */
export function removal({ text }: Page, { start, end }: Element): Edit {
  const lineBreak = /\r?\n$/.exec(text.slice(Math.max(start - 2, 0), start))?.[0] ?? "";
  return [start - lineBreak.length, end, ""];
}

/** In order, without those that lie in an earlier one. */
export function inOrder(edits: Edit[]): Edit[] {
  const ordered: Edit[] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (edit[0] < done) continue;
    ordered.push(edit);
    done = edit[1];
  }
  return ordered;
}

export function applyEdits(text: string, edits: Edit[]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const [start, end, added] of inOrder(edits)) {
    pieces.push(text.slice(done, start), added);
    done = end;
  }
  return pieces.join("") + text.slice(done);
}

function lineStarts(text: string): number[] {
  const breaks = text.matchAll(/\r\n?|\n/g);
  return [0, ...Array.from(breaks, (found) => found.index + found[0].length)];
}

/** Returns the function that gives the line and column of an offset. */
export function locator(text: string): (offset: number) => { line: number; column: number } {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= lineStarts(text);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(offset - (starts[low] ?? 0), 0) + 1 };
  };
}
