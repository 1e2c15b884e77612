// Draws the items near the view a whole number of laps from their places, so that a
// loop needs no clones. The same shift shows a pull past the end of a reel that has
// ends, where no browser will scroll.

import { part } from "../../../core/dom/elements.ts";
import { styleEdits } from "../../../core/dom/styles.ts";
import { lapOf, limitPosition, slotsNear } from "../geometry.ts";
import { itemIn, type BuiltInTrait } from "./trait.ts";

/** Items kept ready on each side, for when scrolling runs ahead of the script. */
const margin = 6;

export const shift: BuiltInTrait = (_, { element, state, on, createMarks }) => {
  const styles = styleEdits();
  const marks = createMarks();
  const shifts = new Map<HTMLElement, number>();
  // WebKit's scroll range ends where the last item is drawn. This marker stops the range from
  // shrinking during a pull past the end.
  const end = part("span", "rail");

  function reset(): void {
    end.remove();
    styles.undo();
    marks.undo();
    shifts.clear();
  }

  on("draw", () => {
    const { track, axis, position, origin, runway } = state;
    const overshoot = position - limitPosition(track, position);
    if (!track.cycle && Math.abs(overshoot) < 1) {
      if (shifts.size > 0) reset();
      return;
    }
    if (overshoot > 0 && !end.parentNode) {
      end.style.cssText = `position:absolute;padding:1px;${axis.sign > 0 ? axis.side : axis.farSide}:${track.max + track.view - 2}px`;
      element.append(end);
    }
    for (const slot of slotsNear(track, position, margin)) {
      const item = itemIn(state, slot);
      const distance = lapOf(track, slot) * track.cycle + origin - runway - overshoot;
      const offset = Math.abs(distance) < 0.01 ? 0 : distance * axis.sign;
      if (offset === (shifts.get(item) ?? 0)) continue;
      shifts.set(item, offset);
      marks.set(item, { "data-pw-shifted": offset !== 0 });
      const translate = axis.isVertical ? `0 ${offset}px` : `${offset}px`;
      styles.set(item, { translate: offset ? translate : undefined });
    }
  });
  on("clear", reset);
  return reset;
};
