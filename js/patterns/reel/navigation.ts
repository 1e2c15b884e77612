// The moves that buttons, keys and scripts ask for.

import { clamp, wrap } from "../../core/values/numbers.ts";
import { warn } from "../../core/binding/warn.ts";
import type { Engine } from "./engine.ts";
import {
  advance,
  indexOfSlot,
  limitPosition,
  limitSlot,
  restAt,
  slack,
  stopOf,
  turnPage,
  type Track,
} from "./geometry.ts";
import type { Layout } from "./layout.ts";
import type { Motion } from "./motion.ts";
import type { MoveOptions, Reel, ReelSettings } from "./types.ts";

type Navigation = Pick<Reel, "to" | "by" | "next" | "prev" | "moveTo" | "snap" | "stop">;

/** The slot that one press of an arrow leads to. */
export const stepFrom = (
  track: Track,
  slot: number,
  direction: number,
  step: ReelSettings["step"],
): number =>
  step === "page" ? turnPage(track, slot, direction) : advance(track, slot, direction * step);

export function createNavigation(
  { element, options, state, emit, detail, nearest }: Engine,
  motion: Motion,
  layout: Layout,
): Navigation {
  async function go(
    slot: number,
    how?: MoveOptions,
    position = stopOf(state.track, slot),
  ): Promise<void> {
    const index = indexOfSlot(state.track, slot);
    const previous = detail().index;
    const change = {
      index,
      previous,
      item: state.items[index],
      direction: Math.sign(slot - state.slot),
    };
    if (index === previous || emit("before-change", true, change))
      await motion.glide(slot, position, how);
  }

  /**
   * Wraps a move, so that it first brings the layout up to date, and warns if its
   * amount is no number.
   */
  const checked =
    (move: (amount: number, how?: MoveOptions) => Promise<void>) =>
    async (amount: number | string, how?: MoveOptions) => {
      layout.sync();
      if (!Number.isFinite(Number(amount))) warn(element, `can't move to ${amount}. Use a number.`);
      else if (state.items[0]) await move(Number(amount), how);
    };

  const to = checked((index, how) => {
    const count = state.items.length;
    if (!state.track.cycle) return go(limitSlot(state.track, Math.round(index)), how);
    const ahead = wrap(Math.round(index) - state.slot, count);
    const goesBack = ahead > 0 && (how?.direction ? how.direction < 0 : ahead > count / 2);
    return go(state.slot + ahead - (goesBack ? count : 0), how);
  });

  /**
   * Goes to a slot. At the end of a loop that has too few items to be endless, it
   * goes back to the other end.
   */
  function goOrRewind(slot: number, direction: number, how?: MoveOptions): Promise<void> {
    const isStuck =
      stopOf(state.track, slot) === stopOf(state.track, state.slot) && direction !== 0;
    if (!isStuck) return go(slot, how);
    if (options.loop && state.track.max) return go(direction > 0 ? 0 : state.items.length - 1, how);
    // All the items of a hidden reel rest at 0, so there the current item changes
    // although nothing moves.
    const current = state.track.view ? state.slot : slot;
    return go(current, how, stopOf(state.track, slot, direction > 0 ? 1 : 0));
  }

  const by = checked((count, how) => {
    const { track, slot } = state;
    const steps = Math.round(count);
    const target = track.view ? advance(track, slot, steps) : limitSlot(track, slot + steps);
    return goOrRewind(target, Math.sign(count), how);
  });

  const step = checked((direction, how) => {
    const { track, slot, position } = state;
    if (!track.view) return by(direction, how);
    // An item larger than the view is scrolled through before it is left.
    const first = stopOf(track, slot);
    const last = stopOf(track, slot, 1);
    const page = track.view - track.before - track.after;
    const within = clamp(position + direction * page, first, last);
    if (last > first && (within - position) * direction > slack) return go(slot, how, within);
    return goOrRewind(stepFrom(track, slot, direction, options.step), direction, how);
  });

  const moveTo = checked((wanted, how) => {
    // The caller counts from the start of the present lap, but the state counts
    // through all the laps.
    const laps = state.track.cycle ? state.position - detail().position : 0;
    const position = wanted + laps;
    const limit = options.snap === "none" ? limitPosition : restAt;
    return go(nearest(position), how, limit(state.track, position));
  });

  return {
    to,
    by,
    moveTo,
    next: (how) => step(1, how),
    prev: (how) => step(-1, how),
    snap: (how) => motion.glide(nearest(state.position), restAt(state.track, state.position), how),
    stop() {
      if (state.isMoving) void motion.land(state.position, { duration: 0 });
    },
  };
}
