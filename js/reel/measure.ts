import type { Measures, Span } from "./geometry.ts";

const horizontal = { side: "left", farSide: "right", size: "width", offset: "offsetLeft", outer: "offsetWidth", inner: "clientWidth", border: "clientLeft", scroll: "scrollLeft", extent: "scrollWidth" } as const;
const vertical = { side: "top", farSide: "bottom", size: "height", offset: "offsetTop", outer: "offsetHeight", inner: "clientHeight", border: "clientTop", scroll: "scrollTop", extent: "scrollHeight" } as const;

/** The names of the properties that lie along the reel, and whether it runs with them (1) or against them (-1). */
export type Axis = (typeof horizontal | typeof vertical) & { isVertical: boolean; sign: number };

export function readAxis({ flexDirection, direction }: CSSStyleDeclaration): Axis {
  const isVertical = flexDirection.startsWith("column");
  const isBackward = flexDirection.endsWith("reverse") !== (!isVertical && direction === "rtl");
  return { ...(isVertical ? vertical : horizontal), isVertical, sign: isBackward ? -1 : 1 };
}

/** Rectangles are exact but follow transforms. Offsets ignore transforms but are rounded, and SVG has none. */
const untransformed = (exact: number, rounded: number): number => (Math.abs(exact - rounded) > 1 ? rounded : exact);

/** Finds which candidates are rendered, and where they lie. A reel that is hidden keeps them all. */
export function measure(element: HTMLElement, candidates: HTMLElement[], axis: Axis): [HTMLElement[], Measures] {
  const style = getComputedStyle(element);
  const view = element[axis.inner];
  const origin = element.getBoundingClientRect()[axis.side] + element[axis.border] - element[axis.scroll];
  const padding = (side: string): number => toPixels(style.getPropertyValue(`scroll-padding-${side}`), view);
  const [before, after] = (axis.sign > 0 ? [axis.side, axis.farSide] : [axis.farSide, axis.side]).map(padding) as [number, number];
  const gap = toPixels(style.columnGap, view - before - after);
  const toSpan = (start: number, size: number): Span => ({ start: axis.sign > 0 ? start : view - start - size, size });
  const spans: Span[] = [];

  const items = candidates.filter((item) => {
    const box = item.getBoundingClientRect();
    const start = box[axis.side] - origin;
    const size = box[axis.size];
    if (view ? !size && !box.width && !box.height : item.hidden) return false;
    const span = toSpan(start, size);
    const last = spans.at(-1);
    // One that follows on from the last isn't transformed, which saves two reads.
    const followsOn = last && Math.abs(size - last.size) + Math.abs(span.start - last.start - size - gap) < 0.1;
    return spans.push(followsOn ? span : toSpan(untransformed(start, item[axis.offset]), untransformed(size, item[axis.outer])));
  });

  const max = element[axis.extent] - view;
  return [items, { spans, view, before, after, gap, max: max > 1 ? max : 0 }];
}

/** Adds up a computed length, which may be “20px”, “10%” or “calc(50% - 20px)”. */
function toPixels(length: string, whole: number): number {
  const terms = [...length.replaceAll(" ", "").matchAll(/(-?[\d.]+)(%?)/g)];
  return terms.reduce((sum, [, amount, percent]) => sum + Number(amount) * (percent ? whole / 100 : 1), 0);
}
