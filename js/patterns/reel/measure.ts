import { prefersReducedMotion } from "../../core/dom/elements.ts";
import { candidatesOf } from "../../core/dom/items.ts";
import type { Measures, Span } from "./geometry.ts";

const horizontal = {
  side: "left",
  farSide: "right",
  size: "width",
  offset: "offsetLeft",
  outer: "offsetWidth",
  inner: "clientWidth",
  border: "clientLeft",
  scroll: "scrollLeft",
  extent: "scrollWidth",
} as const;
const vertical = {
  side: "top",
  farSide: "bottom",
  size: "height",
  offset: "offsetTop",
  outer: "offsetHeight",
  inner: "clientHeight",
  border: "clientTop",
  scroll: "scrollTop",
  extent: "scrollHeight",
} as const;

/**
 * The names of the properties that lie along the reel, and whether it runs with them
 * (1) or against them (-1).
 */
export type Axis = (typeof horizontal | typeof vertical) & { isVertical: boolean; sign: number };

export function readAxis({ flexDirection, direction }: CSSStyleDeclaration): Axis {
  const isVertical = flexDirection.startsWith("column");
  const isBackward = flexDirection.endsWith("reverse") !== (!isVertical && direction === "rtl");
  return { ...(isVertical ? vertical : horizontal), isVertical, sign: isBackward ? -1 : 1 };
}

/**
 * Rectangles are exact but follow transforms. Offsets ignore transforms but are
 * rounded, and SVG has none.
 */
const untransformed = (exact: number, rounded: number): number =>
  Math.abs(exact - rounded) > 1 ? rounded : exact;

export interface Measured {
  axis: Axis;
  /** The children that are items, or would be if they were shown. */
  candidates: HTMLElement[];
  items: HTMLElement[];
  measures: Measures;
  /** The items are many and all of a size, so only a few were measured. */
  isSampled: boolean;
  isRow: boolean;
  mayAnimate: boolean;
}

const fewestToSample = 200;
const samples = 8;

/** Finds which children are rendered, and where they lie. A reel that is hidden keeps them all. */
export function measure(element: HTMLElement): Measured {
  const style = getComputedStyle(element);
  const axis = readAxis(style);
  const candidates = candidatesOf(element);
  const view = element[axis.inner];
  const origin =
    element.getBoundingClientRect()[axis.side] + element[axis.border] - element[axis.scroll];
  const padding = (side: string): number =>
    toPixels(style.getPropertyValue(`scroll-padding-${side}`), view);
  const before = padding(axis.sign > 0 ? axis.side : axis.farSide);
  const after = padding(axis.sign > 0 ? axis.farSide : axis.side);
  const gap = toPixels(style.columnGap, view - before - after);
  const toSpan = (start: number, size: number): Span => ({
    start: axis.sign > 0 ? start : view - start - size,
    size,
  });

  /** Returns undefined for an item that is missing or takes no room. */
  function spanOf(item: HTMLElement | undefined): Span | undefined {
    if (!item) return undefined;
    const box = item.getBoundingClientRect();
    if (view ? !box.width && !box.height : item.hidden) return undefined;
    return toSpan(
      untransformed(box[axis.side] - origin, item[axis.offset]),
      untransformed(box[axis.size], item[axis.outer]),
    );
  }

  const even =
    candidates.length < fewestToSample
      ? undefined
      : evenSpans(candidates.length, gap, (index) => spanOf(candidates[index]));
  const found = even ?? candidates.map(spanOf);
  const max = element[axis.extent] - view;
  const items = even ? candidates : candidates.filter((_, index) => found[index]);
  const spans = even ?? found.filter((span) => span !== undefined);
  const isRow = style.display.endsWith("flex");
  // In a timeline of two rows, an entry starts half-way along the one in the other row.
  const endsInOtherRow = !isRow && items[0]?.offsetTop !== items.at(-1)?.offsetTop;
  const seam = endsInOtherRow && spans[0] ? -spans[0].size / 2 : gap;
  return {
    axis,
    candidates,
    items,
    measures: { spans, view, before, after, gap, seam, max: max > 1 ? max : 0 },
    isSampled: Boolean(even),
    isRow,
    mayAnimate: !prefersReducedMotion().matches,
  };
}

/**
 * The spans of items that are all like the first, if samples from end to end show that they are.
 */
function evenSpans(
  count: number,
  gap: number,
  spanAt: (index: number) => Span | undefined,
): Span[] | undefined {
  const first = spanAt(0);
  if (!first?.size) return undefined;
  const { size } = first;
  const startOf = (index: number): number => first.start + index * (size + gap);
  for (let sample = 0; sample <= samples; sample++) {
    const index = Math.max(Math.round(((count - 1) * sample) / samples), 1);
    const span = spanAt(index);
    const fits = span && Math.abs(span.start - startOf(index)) + Math.abs(span.size - size) < 0.5;
    if (!fits) return undefined;
  }
  return Array.from({ length: count }, (_, index) => ({ start: startOf(index), size }));
}

/** Adds up a computed length, which may be “20px”, “10%” or “calc(50% - 20px)”. */
function toPixels(length: string, whole: number): number {
  const terms = [...length.replaceAll(" ", "").matchAll(/(-?[\d.]+)(%?)/g)];
  return terms.reduce(
    (sum, [, amount, percent]) => sum + Number(amount) * (percent ? whole / 100 : 1),
    0,
  );
}
