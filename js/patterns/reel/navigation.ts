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

  /** Makes sure of the layout and of the number before a move. */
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

  /** A loop with too few items to be endless rewinds. */
  function goOrRewind(slot: number, direction: number, how?: MoveOptions): Promise<void> {
    const isStuck =
      stopOf(state.track, slot) === stopOf(state.track, state.slot) && direction !== 0;
    if (isStuck && options.loop && state.track.max)
      return go(direction > 0 ? 0 : state.items.length - 1, how);
    return go(
      isStuck && state.track.view ? state.slot : slot,
      how,
      isStuck ? stopOf(state.track, slot, direction > 0 ? 1 : 0) : undefined,
    );
  }

  const by = checked((count, how) => {
    const { track, slot } = state;
    return goOrRewind(
      track.view
        ? advance(track, slot, Math.round(count))
        : limitSlot(track, slot + Math.round(count)),
      Math.sign(count),
      how,
    );
  });

  const step = checked((direction, how) => {
    const { track, slot, position } = state;
    if (!track.view) return by(direction, how);
    // An item larger than the view is scrolled through before it is left.
    const [first, last] = [stopOf(track, slot), stopOf(track, slot, 1)];
    const within = clamp(
      position + direction * (track.view - track.before - track.after),
      first,
      last,
    );
    if (last > first && (within - position) * direction > slack) return go(slot, how, within);
    return goOrRewind(stepFrom(track, slot, direction, options.step), direction, how);
  });

  const moveTo = checked((wanted, how) => {
    const position = wanted + (state.track.cycle && state.position - detail().position);
    return go(
      nearest(position),
      how,
      (options.snap === "none" ? limitPosition : restAt)(state.track, position),
    );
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
