// A page is wider if it holds a wide layout. A mark on its body says which it is, and so spares the
// browser a search of the page after each change to it.

import { matcher } from "../html/select.ts";
import { fill, slotOf, type Edit, type Slot } from "../html/source.ts";
import { attribute, type Element, type Page } from "../html/tree.ts";

const mark = "data-pw-width";

/** As in css/page/width.css. */
const wideLayouts = ["grid", "switcher", "reel", "sidebar", "alternate", "horizontal"];
const isWide = matcher(wideLayouts.map((name) => `[data-layout~=${name} i]`).join());
const isEnclosed = matcher("article *, form *, dialog *");
const choosesWidth = matcher("[data-page~=narrow i], [data-page~=wide i], [data-page~=full i]");

export interface Width {
  /** With none on any page, the stylesheet loses its search, and no mark is needed. */
  hasWideLayout: boolean;
  value: "prose" | "layout" | "auto";
  /** Undefined if the page has no body tag, or chooses its own width. */
  slot: Slot | undefined;
  isMarked: boolean;
}

export function widthOf(page: Page): Width {
  const isLayout = (element: Element): boolean => attribute(element, "data-layout") !== undefined;
  const layouts = page.elements.filter((element) => isLayout(element) && isWide(element));
  const isOpen = (layout: Element): boolean => !isEnclosed(layout) && layout.tagName !== "body";
  const body = page.elements.find(({ tagName }) => tagName === "body");
  const canMark = body !== undefined && body.start >= 0 && !choosesWidth(body);
  // Whether a template's layout is ever shown is only known as the page runs.
  const isSure = !layouts.some((layout) => page.inTemplate.has(layout));
  const known = layouts.some(isOpen) ? "layout" : "prose";
  return {
    hasWideLayout: layouts.length > 0,
    value: isSure ? known : "auto",
    slot: canMark ? slotOf(page, body, mark) : undefined,
    isMarked: canMark && attribute(body, mark) !== undefined,
  };
}

/** An earlier build's mark is never left to go stale. */
export function widthEdits({ value, slot, isMarked }: Width, isWanted: boolean): Edit[] {
  if (!slot) return [];
  if (isWanted && value !== "auto") return [fill(slot, value)];
  return isMarked ? [fill(slot, "auto")] : [];
}
