// Notices when the page has changed under a reel.

import { prefersReducedMotion } from "../../core/dom/elements.ts";
import { neverItems } from "../../core/dom/items.ts";
import type { Engine } from "./engine.ts";
import { spanOf } from "./geometry.ts";
import type { Measured } from "./measure.ts";

export interface Changes {
  /** Takes this as the present state of the page. */
  note(this: void, measured: Measured): void;
  /** The reel's own lengths, as text to compare. */
  shape(this: void): string;
  /** Calls back if something has changed that no observer has reported yet. */
  check(this: void): void;
}

/**
 * When the items are many and all of one size, only this many on each side of the
 * current one are watched.
 */
const reach = 20;

/**
 * The attributes to watch on items: `hidden`, which the author sets, and those of
 * ours that a morph would remove.
 */
const itemMarks = [
  "data-part",
  "data-current",
  "data-pw-look",
  "data-pw-shifted",
  "aria-roledescription",
  "hidden",
];

export function watchChanges(
  { element, state, hasLostMarks, detail, on, listen, onDestroy }: Engine,
  changed: () => void,
): Changes {
  const style = getComputedStyle(element);
  let measured: Measured | undefined;
  /** The length of each watched child, as it was measured. */
  let lengths = new Map<Element, number>();
  let noted = "";
  let isStale = false;

  function shape(): string {
    const { inner, outer } = state.axis;
    return [
      style.direction,
      style.flexDirection,
      style.gap,
      style.scrollPadding,
      element[inner],
      state.items[0]?.[outer],
    ].join();
  }

  /**
   * Items with no height add nothing to the scroll range, so it grows when their pictures load.
   * Items that we have moved change the range too, so it says nothing while there may be any.
   */
  const hasNewExtent = (): boolean =>
    !state.hasRail &&
    !state.isMoving &&
    Math.abs(element[state.axis.extent] - state.track.view - state.track.max) > 1;

  function matters({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
    if (!attributeName)
      return [...addedNodes, ...removedNodes].some(
        (node) => node instanceof Element && !node.matches(neverItems),
      );
    if (target === element) return hasLostMarks(element);
    return (
      target.parentNode === element &&
      (/part|hidden/.test(attributeName) || hasLostMarks(target as HTMLElement))
    );
  }

  const takeRecords = (): MutationRecord[] => [
    ...ownChanges.takeRecords(),
    ...itemChanges.takeRecords(),
  ];

  function check(): void {
    if (!measured) return;
    if (isStale || takeRecords().some(matters) || shape() !== noted || hasNewExtent()) changed();
  }

  // The check waits for the other observers, so that a card list has put back the
  // rows that a morph took.
  function checkLast(records: MutationRecord[]): void {
    isStale ||= records.some(matters);
    queueMicrotask(check);
  }

  function hasNewLength({ target, borderBoxSize: [box] }: ResizeObserverEntry): boolean {
    const known = lengths.get(target);
    // The reel itself has no entry there, because shape() covers its size.
    if (!box || known === undefined) return false;
    const length = state.axis.isVertical ? box.blockSize : box.inlineSize;
    return Math.abs(length - known) > 0.6;
  }

  const ownChanges = new MutationObserver(checkLast);
  const itemChanges = new MutationObserver((records) => {
    if (records.some(matters)) checkLast(records);
  });
  const resizes = new ResizeObserver((entries) => {
    isStale ||= entries.some(hasNewLength);
    check();
  });

  function watchSizes({ candidates, items, isSampled }: Measured): void {
    const first = isSampled ? Math.max(detail().index - reach, 0) : 0;
    const watched = isSampled ? items.slice(first, first + 2 * reach) : items;
    const before = lengths;
    // Hidden children are watched at a length of 0, so that we notice when they are shown.
    lengths = new Map(isSampled ? [] : candidates.map((child) => [child, 0]));
    watched.forEach((item, place) => lengths.set(item, spanOf(state.track, first + place).size));
    for (const child of lengths.keys()) if (!before.delete(child)) resizes.observe(child);
    for (const child of before.keys()) resizes.unobserve(child);
  }

  function note(latest: Measured): void {
    measured = latest;
    noted = shape();
    isStale = false;
    takeRecords();
    watchSizes(latest);
  }

  ownChanges.observe(element, { childList: true, attributes: true });
  // A `dir` on any ancestor turns the reel around without resizing anything.
  ownChanges.observe(document, { subtree: true, attributeFilter: ["dir"] });
  itemChanges.observe(element, { subtree: true, attributeFilter: itemMarks });
  resizes.observe(element);
  listen(prefersReducedMotion(), "change", changed);
  on("settle", () => {
    if (measured?.isSampled) watchSizes(measured);
  });
  onDestroy(() => {
    measured = undefined;
    for (const observer of [ownChanges, itemChanges, resizes]) observer.disconnect();
  });
  return { note, shape, check };
}
