// Keeps the items and the track true to the page, and the current item in its place.

import { prefersReducedMotion } from "../core/dom.ts";
import { clamp } from "../core/numbers.ts";
import type { Engine } from "./engine.ts";
import { indexOfSlot, layOut, limitPosition, slotAt, stopOf } from "./geometry.ts";
import { measure, readAxis } from "./measure.ts";
import type { Motion } from "./motion.ts";

export interface Layout {
  refresh(this: void): void;
  /** Refreshes only if something has changed that no observer has reported yet. */
  sync(this: void): void;
}

/** An endless reel has room for at least so many items to pass, each way, before it must rest. */
export const runwaySlots = 40;

const notItems = "template,script,style,dialog,[popover],[data-part]";

/** The item that was current or, if it is gone, the nearest one that is left. */
function survivor(before: HTMLElement[], index: number, after: HTMLElement[]): number {
  const remaining = new Set(after);
  for (let distance = 0; distance < before.length; distance++) {
    const item = [before[index + distance], before[index - distance]].find((candidate) => remaining.has(candidate!));
    if (item) return after.indexOf(item);
  }
  return index;
}

export function createLayout(engine: Engine, motion: Motion): Layout {
  const { element, options, state, attributes, run } = engine;
  const style = getComputedStyle(element);
  const reducedMotion = prefersReducedMotion();
  let candidates = new Set<HTMLElement>();
  let sizes = new Map<Element, number>();
  let shape = "";
  let isDestroyed = false;

  const describeShape = (): string =>
    [style.direction, style.flexDirection, style.gap, style.scrollPadding, element[state.axis.inner], state.items[0]?.[state.axis.outer]].join();

  const changesItems = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
    [...addedNodes, ...removedNodes].some((node) => node instanceof Element && !node.matches(notItems));

  function sync(records = mutations.takeRecords()): void {
    if (records.some(changesItems) || describeShape() !== shape) refresh();
  }

  const mutations = new MutationObserver((records) => {
    sync(records);
    run("restyled");
  });
  const resizes = new ResizeObserver((entries) => {
    const length = state.axis.isVertical ? "blockSize" : "inlineSize";
    if (entries.some(({ target, borderBoxSize }) => Math.abs(borderBoxSize[0]![length] - (sizes.get(target) ?? 0)) > 0.6)) refresh();
    else sync();
  });

  function observeChildren(): HTMLElement[] {
    const children = [...element.querySelectorAll<HTMLElement>(`:scope>:not(${notItems})`)];
    const gone = candidates;
    candidates = new Set(children);
    for (const child of children) if (!gone.delete(child)) resizes.observe(child);
    for (const child of gone) resizes.unobserve(child);
    return children;
  }

  function refresh(): void {
    if (isDestroyed) return;
    const old = { ...state, shape };
    const oldStop = stopOf(old.track, old.slot);
    const scrolled = Math.abs(element[state.axis.scroll]);
    mutations.takeRecords();
    run("strip");

    const axis = readAxis(style);
    const [items, measures] = measure(element, observeChildren(), axis);
    // A timeline is a grid, whose entries can't leave their places.
    const isRow = style.display.endsWith("flex");
    const track = layOut(measures, options.snap, options.loop && isRow);
    const runway = track.cycle && Math.ceil(runwaySlots / items.length) * track.cycle;
    const hasRail = track.cycle > 0 || (isRow && track.max > 0 && options.effect !== false && !reducedMotion.matches);
    Object.assign(state, { axis, items, track, runway, hasRail });
    sizes = new Map<Element, number>().set(element, element[axis.outer]);
    items.forEach((item, index) => sizes.set(item, track.spans[index]!.size));
    shape = describeShape();

    // The reader may have scrolled before the script came.
    const wasScrolled = !old.shape && scrolled > 1 && !options.start;
    const wanted = wasScrolled ? slotAt(track, scrolled) : old.items[0] ? survivor(old.items, indexOfSlot(old.track, old.slot), items) : old.slot;
    state.slot = items[0] || old.items[0] ? clamp(wanted, 0, items.length - 1) : wanted;
    const stop = stopOf(track, state.slot);
    const offset = wasScrolled ? scrolled - stop : old.position - oldStop;
    const keepsOffset = state.isMoving || options.snap === "none";
    const position = limitPosition(track, keepsOffset ? stop + offset : clamp(stop + offset, stop, stopOf(track, state.slot, 1)));

    attributes.set(element, { "data-overflow": track.max > 0 });
    run("measured");
    state.position = position;
    const mayAlign = !old.shape || engine.emit("layout", true);
    // The browser forgets the scroll position of an element that is moved in the DOM.
    const wasReset = position > 0 && scrolled === 0;
    const isOutOfPlace = old.shape ? stop !== oldStop || shape !== old.shape || wasReset : position > 0 && !wasScrolled;
    if (hasRail || old.hasRail || (isOutOfPlace && mayAlign)) motion.jump(state.position);
    engine.select(state.slot);
    for (const item of old.items) if (!candidates.has(item)) attributes.undo(item);
    run("status");
    if (!mayAlign) element.dispatchEvent(new Event("scroll"));
  }

  mutations.observe(element, { childList: true, attributeFilter: ["data-layout", "data-gap", "style", "class", "dir", "data-theme", "inert"] });
  // A direction is inherited, and changes no size.
  mutations.observe(document, { subtree: true, attributeFilter: ["dir"] });
  resizes.observe(element);
  engine.listen(reducedMotion, "change", refresh);
  engine.onDestroy(() => {
    isDestroyed = true;
    mutations.disconnect();
    resizes.disconnect();
  });
  return { refresh, sync: () => sync() };
}
