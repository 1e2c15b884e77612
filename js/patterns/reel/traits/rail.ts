// Browsers snap to where an item is drawn. When a loop or an effect moves the items,
// empty stops do the snapping.

import { isPart, part, removePart } from "../../../core/dom/elements.ts";
import { runwaySlots } from "../decide.ts";
import { lapOf, limitSlot, stopOf } from "../geometry.ts";
import { isTimeline, type BuiltInTrait } from "./trait.ts";

export const rail: BuiltInTrait = (_, { element, state, attributes, styles, on }) => {
  const createHolder = (): HTMLElement =>
    part(element.matches("ul,ol,menu") ? "li" : "div", "rail", { "aria-hidden": "true" });
  let holder = createHolder();

  function createStop(slot: number, lastSlot = slot): HTMLElement {
    const { track, axis, origin } = state;
    const stop = document.createElement("div");
    const start = stopOf(track, slot);
    // The stop is a pixel short at each end, because the browser scrolls freely through one that is
    // larger than the view.
    const size = stopOf(track, lastSlot, 1) - start + track.view - track.before - track.after - 2;
    stop.style[axis.sign > 0 ? axis.side : axis.farSide] = `${start + origin + track.before + 1}px`;
    stop.style[axis.size] = `${size}px`;
    return stop;
  }

  on("clear", () => {
    if (!isPart(holder)) holder = createHolder();
    holder.remove();
    attributes.set(element, { "data-pw-rail": false });
    styles.set(element, { "grid-template-columns": undefined });
  });

  on("apply", () => {
    if (!state.hasRail) return;
    // The stylesheet puts the holder before the items, so its size makes a loop's runway. In a
    // timeline, a grid column does.
    holder.style.cssText = state.runway
      ? `flex-basis:${state.runway - state.track.gap}px`
      : "display:contents";
    if (isTimeline(element)) styles.set(element, { "grid-template-columns": `${state.runway}px` });
    holder.replaceChildren(...(state.runway ? [farEnd()] : []));
    attributes.set(element, { "data-pw-rail": true });
    element.append(holder);
  });

  /**
   * A stop far beyond the last item, which stretches the scroll range to make the
   * runway on that side.
   */
  function farEnd(): HTMLElement {
    const { track, runway, origin, items } = state;
    return createStop(Math.round((2 * runway + track.cycle - origin) / track.cycle) * items.length);
  }

  /**
   * One long stop for all the items that are further off, on each side, so that a scrollbar or
   * find-in-page can reach them.
   */
  function distantStops(): HTMLElement[] {
    const { track, slot, items } = state;
    const first = lapOf(track, slot) * items.length;
    const stretches = [
      [first, slot - runwaySlots - 1],
      [slot + runwaySlots + 1, first + items.length - 1],
    ] as const;
    return stretches.flatMap(([from, to]) => (from <= to ? createStop(from, to) : []));
  }

  on("park", () => {
    if (!state.hasRail) return;
    const slots = Array.from({ length: 2 * runwaySlots + 1 }, (__, offset) =>
      limitSlot(state.track, state.slot - runwaySlots + offset),
    );
    const reachable = [...new Set(slots)].filter(
      (slot) => stopOf(state.track, slot) + state.origin >= 0,
    );
    holder.replaceChildren(
      ...reachable.map((slot) => createStop(slot)),
      ...distantStops(),
      ...(state.runway ? [farEnd()] : []),
    );
  });

  return () => removePart(holder);
};
