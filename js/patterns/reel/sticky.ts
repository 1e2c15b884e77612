import type { Axis } from "./measure.ts";

/** The result of the test below, which runs once. */
let isOffset: boolean | undefined;

/**
 * In a box that scrolls backwards, WebKit holds sticky items one whole scroll range
 * away from the view.
 */
function stickyIsOffset(): boolean {
  if (isOffset !== undefined) return isOffset;
  const box = document.createElement("div");
  const item = box.appendChild(document.createElement("div"));
  box.style.cssText =
    "all:initial;position:fixed;display:grid;grid:9px/9px 9px;width:9px;overflow:hidden;direction:rtl";
  item.style.cssText = "all:initial;position:sticky;inset:0;grid-column:2";
  document.documentElement.append(box);
  box.scrollLeft = -4;
  isOffset = Math.abs(item.getBoundingClientRect().left - box.getBoundingClientRect().left) > 1;
  box.remove();
  return isOffset;
}

/**
 * The inset that brings sticky items back into the view, or undefined where they are there already.
 */
export function stickyInset(
  element: HTMLElement,
  { sign, extent, inner, isVertical }: Axis,
): string | undefined {
  if (sign > 0 || !stickyIsOffset()) return undefined;
  const range = element[extent] - element[inner];
  return isVertical ? `${-range}px 0 ${range}px` : `0 ${range}px 0 ${-range}px`;
}
