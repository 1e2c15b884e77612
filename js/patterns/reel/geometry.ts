// Where a reel can rest. Nothing here touches the page. Every length runs along the reel from its
// start, whichever way that faces.
//
// A slot is an index that keeps counting past the ends of an endless reel: with five items, slot 7
// is item 2, one lap on.

import { clamp, wrap } from "../../core/values/numbers.ts";

export type Snap = "start" | "center" | "end" | "none";

export interface Span {
  start: number;
  size: number;
}

export interface Measures {
  spans: Span[];
  /** The length that shows at once. */
  view: number;
  /** Room kept free at the start and at the end of the view. */
  before: number;
  after: number;
  gap: number;
  /**
   * The space between the last item and the first one of the next lap, if it differs from the gap.
   */
  seam?: number;
  /** How far the reel can scroll. */
  max: number;
}

export interface Track extends Measures {
  /**
   * For each item, the first and last position at which it rests. They differ if it
   * is larger than the view.
   */
  rests: [number, number][];
  /** The length of one lap, or 0 when the reel has ends. */
  cycle: number;
}

/** Browsers round scroll positions, so lengths this close count as the same. */
export const slack = 1.5;

/** How much of the spare room in the view comes before an item at rest. */
const shareBefore: Record<Snap, number> = { start: 0, center: 0.5, end: 1, none: 0 };

/** The length of one lap, or 0 if the items are too few to make an endless reel. */
function cycleOf({ spans, view, gap, seam = gap, max }: Measures): number {
  const first = spans[0];
  const last = spans.at(-1);
  if (!first || !last || !max) return 0;
  const lap = last.start + last.size + seam - first.start;
  // Items are never cloned, so each must be out of sight at one side before it enters at the other.
  return spans.every(({ size }) => lap - size + slack >= view) ? lap : 0;
}

export function layOut(measures: Measures, snap: Snap, wantsLoop?: boolean): Track {
  const { spans, view, before, after, max } = measures;
  const cycle = wantsLoop ? cycleOf(measures) : 0;
  const share = shareBefore[snap];

  /** A position that is past an end, or very near it, becomes that end. */
  function limit(position: number): number {
    if (cycle) return position;
    if (position < slack) return 0;
    return position > max - slack ? max : position;
  }

  const rests = spans.map(({ start, size }): [number, number] => {
    const spare = view - before - after - size;
    const first = start - before - Math.max(spare, 0) * share;
    return [limit(first), limit(spare < -slack ? first - spare : first)];
  });
  return { ...measures, rests, cycle };
}

export const lapOf = ({ spans, cycle }: Track, slot: number): number =>
  cycle ? Math.floor(slot / spans.length) : 0;

export const indexOfSlot = ({ spans }: Track, slot: number): number =>
  wrap(slot, spans.length) || 0;

export const limitSlot = (track: Track, slot: number): number =>
  track.cycle ? slot : clamp(slot, 0, track.spans.length - 1);

export const limitPosition = (track: Track, position: number): number =>
  track.cycle ? position : clamp(position, 0, track.max);

/** Where a slot first rests or, with `side` 1, last rests. */
export const stopOf = (track: Track, slot: number, side: 0 | 1 = 0): number =>
  (track.rests[indexOfSlot(track, slot)]?.[side] ?? 0) + lapOf(track, slot) * track.cycle;

export function spanOf(track: Track, slot: number): Span {
  const { start, size } = track.spans[indexOfSlot(track, slot)] ?? { start: 0, size: 0 };
  return { start: start + lapOf(track, slot) * track.cycle, size };
}

/**
 * The slot that rests nearest to a position. If several rest there, it is the first of them, or the
 * last at the far end.
 */
export function slotAt(track: Track, position: number): number {
  const count = track.spans.length;
  const lap = track.cycle && Math.floor((position - stopOf(track, 0)) / track.cycle);
  let low = lap * count;
  let high = limitSlot(track, low + count);
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const isPast =
      position > (stopOf(track, middle, 1) + stopOf(track, middle + 1)) / 2 &&
      (track.cycle > 0 || position >= slack);
    if (isPast) low = middle + 1;
    else high = middle;
  }
  if (track.cycle) return low;
  while (low > 0 && stopOf(track, low - 1) === stopOf(track, low)) low--;
  return low > 0 && stopOf(track, low) === track.max ? count - 1 : low;
}

/** The nearest position at which a snapping reel can rest. */
export function restAt(track: Track, position: number): number {
  const slot = slotAt(track, position);
  return clamp(position, stopOf(track, slot), stopOf(track, slot, 1));
}

/**
 * The slot that is `count` steps on. Items that rest in the same place count as one,
 * so that each step is seen.
 */
export function advance(track: Track, from: number, count: number): number {
  const direction = Math.sign(count);
  let slot = from;
  while (
    limitSlot(track, slot + direction) !== slot &&
    stopOf(track, slot + direction) === stopOf(track, slot)
  )
    slot += direction;
  slot = limitSlot(track, slot + count);
  return !track.cycle && stopOf(track, slot) === 0 ? 0 : slot;
}

/** The furthest slot that leaves no item unseen on the way. */
export function turnPage(track: Track, from: number, direction: number): number {
  const reach = track.view - track.before - track.after + track.gap + slack;
  let slot = advance(track, from, direction);
  for (;;) {
    const next = advance(track, slot, direction);
    if (next === slot || Math.abs(stopOf(track, next) - stopOf(track, from)) > reach) return slot;
    slot = next;
  }
}

/** The slots in view at a position, and up to `margin` more on each side. No item comes twice. */
export function slotsNear(track: Track, position: number, margin = 0): number[] {
  const count = track.spans.length;
  const endOf = (slot: number): number => spanOf(track, slot).start + spanOf(track, slot).size;
  const exists = (slot: number): boolean => limitSlot(track, slot) === slot;
  let first = slotAt(track, position);
  let last = first;
  while (exists(first - 1) && endOf(first - 1) > position + slack / 2) first--;
  while (exists(last + 1) && spanOf(track, last + 1).start < position + track.view - slack / 2)
    last++;

  const spare = track.cycle ? Math.max(count - (last - first + 1), 0) / 2 : margin;
  first = limitSlot(track, first - Math.min(margin, Math.floor(spare)));
  last = limitSlot(track, last + Math.min(margin, Math.ceil(spare)));
  return Array.from({ length: Math.min(last - first + 1, count) }, (_, offset) => first + offset);
}
