// The headings of a table that sorts. Each gets a button that lies over it, so the author's nodes stay where they are.

import { part, setAttributes } from "../../core/dom/elements.ts";
import { attributeEdits } from "../../core/dom/edits.ts";
import { fill } from "./settings.ts";
import type { Sort } from "./sort.ts";
import { headingsOf, isSortable, type Heading } from "./table.ts";

interface Headings {
  draw(this: void, sort: Sort | undefined, label: string): void;
  undo(this: void): void;
}

const buttonIn = (cell: Element): HTMLElement | null =>
  cell.querySelector(":scope>[data-part=sort]");

/** The heading whose button this is, if it is one. */
export function pressedHeading(list: HTMLElement, target: Element): Heading | undefined {
  if (!target.matches("[data-part=sort]")) return undefined;
  return headingsOf(list).find(({ cell }) => cell === target.parentNode);
}

function drawButton(cell: Element, label: string): void {
  const button = buttonIn(cell) ?? cell.appendChild(part("button", "sort", { type: "button" }));
  setAttributes(button, { "aria-label": label });
}

/** Undefined leaves the author's value, and null removes it. */
function ariaSortOf(cell: Element, sort: Sort | undefined): string | null | undefined {
  if (!sort) return undefined;
  if (sort.heading?.cell !== cell) return null;
  return sort.direction > 0 ? "ascending" : "descending";
}

export function createHeadings(list: HTMLElement): Headings {
  const marks = attributeEdits();

  function draw(sort: Sort | undefined, label: string): void {
    for (const heading of headingsOf(list)) {
      const { cell, name } = heading;
      if (isSortable(heading, list)) drawButton(cell, fill(label, { name }));
      else buttonIn(cell)?.remove();
      marks.set(cell, { "aria-sort": ariaSortOf(cell, sort) });
    }
  }

  function undo(): void {
    for (const { cell } of headingsOf(list)) buttonIn(cell)?.remove();
    marks.undo();
  }

  return { draw, undo };
}
