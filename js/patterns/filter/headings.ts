// The headings of a table that sorts. Each gets a button that lies over it, so the author's nodes stay where they are.

import { part, setAttributes } from "../../core/dom/elements.ts";
import { attributeEdits } from "../../core/dom/edits.ts";
import { fill } from "./settings.ts";
import { headingsOf, isSortOff, type Heading } from "./table.ts";

export interface Sort {
  name: string;
  direction: number;
  heading?: Heading | undefined;
}

const buttonIn = (cell: Element): HTMLElement | null =>
  cell.querySelector(":scope>[data-part=sort]");

/** The order that the author says the rows are in. */
export function authoredSort(list: HTMLElement): Sort | undefined {
  const heading = headingsOf(list).find(({ cell }) => cell.matches("[aria-sort$=scending]"));
  return (
    heading && {
      name: heading.name,
      heading,
      direction: heading.cell.getAttribute("aria-sort") === "ascending" ? 1 : -1,
    }
  );
}

export function createHeadings(list: HTMLElement): {
  draw(this: void, sort: Sort | undefined, label: string): void;
  undo(this: void): void;
} {
  const marks = attributeEdits();

  function draw(sort: Sort | undefined, label: string): void {
    const isOn = list.hasAttribute("data-sort") && !isSortOff(list);
    for (const { cell, name } of headingsOf(list)) {
      if (!isOn || isSortOff(cell)) buttonIn(cell)?.remove();
      else
        setAttributes(
          buttonIn(cell) ?? cell.appendChild(part("button", "sort", { type: "button" })),
          { "aria-label": fill(label, { name }) },
        );
      marks.set(cell, {
        "aria-sort": sort
          ? sort.heading?.cell === cell && (sort.direction > 0 ? "ascending" : "descending")
          : undefined,
      });
    }
  }

  function undo(): void {
    for (const { cell } of headingsOf(list)) buttonIn(cell)?.remove();
    marks.undo();
  }

  return { draw, undo };
}
