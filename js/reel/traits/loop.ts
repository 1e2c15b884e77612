// Draws the items near the view a whole number of laps from their places, so that a loop needs no clones.
// The same shift shows a pull past the end of a reel that has ends, where no browser will scroll.

import { styleEdits } from "../../core/edits.ts";
import { indexOfSlot, lapOf, limitPosition, slotsNear } from "../geometry.ts";
import type { BuiltInTrait } from "./trait.ts";

/** Items kept ready on each side, for when scrolling runs ahead of the script. */
const margin = 6;

export const loop: BuiltInTrait = (_, { state, on }) => {
  const styles = styleEdits();
  const shifts = new Map<HTMLElement, number>();

  function reset(): void {
    styles.undo();
    shifts.clear();
  }

  on("draw", () => {
    const { track, axis, position, origin, runway } = state;
    const overshoot = position - limitPosition(track, position);
    if (!track.cycle && Math.abs(overshoot) < 1) return reset();
    for (const slot of slotsNear(track, position, margin)) {
      const item = state.items[indexOfSlot(track, slot)]!;
      const distance = lapOf(track, slot) * track.cycle + origin - runway - overshoot;
      const shift = Math.abs(distance) < 0.01 ? 0 : distance * axis.sign;
      if (shift === (shifts.get(item) ?? 0)) continue;
      shifts.set(item, shift);
      styles.set(item, { translate: shift ? `${axis.isVertical ? "0 " : ""}${shift}px` : undefined });
    }
  });
  on("strip", reset);
  return reset;
};
