// Works out where the reel should be, from its old state and the new measurements.
// Nothing here touches the page.

import { clamp } from "../../core/values/numbers.ts";
import type { State } from "./engine.ts";
import { indexOfSlot, layOut, limitPosition, slotAt, stopOf } from "./geometry.ts";
import type { Measured } from "./measure.ts";
import type { ReelSettings } from "./types.ts";

/** An endless reel has room for at least this many items to pass, each way, before it must rest. */
export const runwaySlots = 40;

export type Plan = Pick<
  State,
  "axis" | "items" | "track" | "runway" | "hasRail" | "slot" | "position"
>;

/** The item that was current or, if it is gone, the nearest one that is left. */
function survivor({ items: before, track, slot }: State, after: HTMLElement[]): number {
  const index = indexOfSlot(track, slot);
  const remaining = new Set<HTMLElement | undefined>(after);
  for (let distance = 0; distance < before.length; distance++) {
    const item = [before[index + distance], before[index - distance]].find((candidate) =>
      remaining.has(candidate),
    );
    if (item) return after.indexOf(item);
  }
  return before[0] ? index : slot;
}

/** `scrolledTo` is where the reader had taken the reel before the script came, if anywhere. */
export function decide(
  old: State,
  { axis, items, measures, isRow, mayAnimate }: Measured,
  options: ReelSettings,
  scrolledTo: number,
): Plan {
  const track = layOut(measures, options.snap, options.loop);
  const runway = track.cycle && Math.ceil(runwaySlots / items.length) * track.cycle;
  // Effects need a flex row. A timeline is a grid, whose entries they can't pin.
  const hasEffect = isRow && track.max > 0 && Boolean(options.effect) && mayAnimate;
  const hasRail = track.cycle > 0 || hasEffect;

  const wanted = scrolledTo ? slotAt(track, scrolledTo) : survivor(old, items);
  // A reel that has yet to get its items keeps its data-start.
  const slot = items[0] || old.items[0] ? clamp(wanted, 0, items.length - 1) : wanted;

  const stop = stopOf(track, slot);
  // The reel stays as far from its current item as it was before.
  const free = scrolledTo || stop + old.position - stopOf(old.track, old.slot);
  const mustSnap = !old.isMoving && options.snap !== "none";
  const position = limitPosition(
    track,
    mustSnap ? clamp(free, stop, stopOf(track, slot, 1)) : free,
  );
  return { axis, items, track, runway, hasRail, slot, position };
}
