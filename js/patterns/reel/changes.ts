// Notices when the page has changed under a reel.

import { prefersReducedMotion } from "../../core/dom/elements.ts";
import { neverItems } from "../../core/dom/items.ts";
import type { Engine } from "./engine.ts";
import type { Measured } from "./measure.ts";

export interface Changes {
  /** Takes this as the present state of the page. */
  note(this: void, measured: Measured): void;
  /** The reel's own lengths, as text to compare. */
  shape(this: void): string;
  /** Calls back if something has changed that no observer has reported yet. */
  check(this: void): void;
}

/** Of items that are all of a size, only so many on each side of the current one are watched. */
const reach = 20;

/** A morph takes these off an item. The last is the author's. */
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

  /** Items of no height add nothing to the extent, so it grows when their pictures come. Moved items change it too. */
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
    if (measured && (isStale || takeRecords().some(matters) || shape() !== noted || hasNewExtent()))
      changed();
  }

  // After the other observers, so that a card list has put back the rows that a morph took.
  function checkLast(records: MutationRecord[]): void {
    isStale ||= records.some(matters);
    queueMicrotask(check);
  }

  const ownChanges = new MutationObserver(checkLast);
  const itemChanges = new MutationObserver(
    (records) => records.some(matters) && checkLast(records),
  );
  const resizes = new ResizeObserver((entries) => {
    const length = state.axis.isVertical ? "blockSize" : "inlineSize";
    isStale ||= entries.some(
      ({ target, borderBoxSize }) =>
        target !== element && Math.abs(borderBoxSize[0]![length] - lengths.get(target)!) > 0.6,
    );
    check();
  });

  function watchSizes(): void {
    const { candidates, items, measures, isSampled } = measured!;
    const first = isSampled ? Math.max(detail().index - reach, 0) : 0;
    const before = lengths;
    lengths = new Map(isSampled ? [] : candidates.map((child) => [child, 0]));
    items
      .slice(first, isSampled ? first + 2 * reach : undefined)
      .forEach((item, place) => lengths.set(item, measures.spans[first + place]!.size));
    for (const child of lengths.keys()) if (!before.delete(child)) resizes.observe(child);
    for (const child of before.keys()) resizes.unobserve(child);
  }

  function note(latest: Measured): void {
    measured = latest;
    noted = shape();
    isStale = false;
    takeRecords();
    watchSizes();
  }

  ownChanges.observe(element, { childList: true, attributes: true });
  // A direction is inherited, and changes no size.
  ownChanges.observe(document, { subtree: true, attributeFilter: ["dir"] });
  itemChanges.observe(element, { subtree: true, attributeFilter: itemMarks });
  resizes.observe(element);
  listen(prefersReducedMotion(), "change", changed);
  on("settle", () => measured?.isSampled && watchSizes());
  onDestroy(() => {
    measured = undefined;
    for (const observer of [ownChanges, itemChanges, resizes]) observer.disconnect();
  });
  return { note, shape, check };
}
