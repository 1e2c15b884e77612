// Keeps the items and the track true to the page, and the current item in its place: measure, decide, apply.

import { watchChanges } from "./changes.ts";
import { decide } from "./decide.ts";
import type { Engine, State } from "./engine.ts";
import { stopOf } from "./geometry.ts";
import { measure } from "./measure.ts";
import type { Motion } from "./motion.ts";

export interface Layout {
  refresh(this: void): void;
  /** Refreshes only if something has changed that no observer has reported yet. */
  sync(this: void): void;
}

export function createLayout(engine: Engine, motion: Motion): Layout {
  const { element, options, state, attributes, run } = engine;
  const changes = watchChanges(engine, refresh);
  const nameNow = (): string =>
    ["id", "aria-label", "aria-labelledby"].map((name) => element.getAttribute(name)).join();
  /** Empty until the first layout. */
  let shape = "";
  let name = nameNow();
  let isDestroyed = false;

  function refresh(): void {
    if (isDestroyed) return;
    if (name !== (name = nameNow()) && attributes.isLost(element)) return startAfresh();
    const old = { ...state };
    const scrolled = Math.abs(element[state.axis.scroll]);
    const wasScrolled = !shape && scrolled > 1 && !options.start;

    run("clear");
    const measured = measure(element);
    Object.assign(state, decide(old, measured, options, wasScrolled ? scrolled : 0));
    changes.note(measured);
    // The browser forgets the scroll position of an element that is moved in the DOM.
    const isForgotten = state.position > 0 && (shape ? scrolled === 0 : !wasScrolled);
    // And Chromium 123 snaps to another item when a trait makes room at the start.
    apply(old, isForgotten || (!shape && scrolled === 0 && element[state.axis.scroll] !== 0));
  }

  function apply(old: State, isScrolledWrong: boolean): void {
    const oldShape = shape;
    const { slot } = state;
    shape = changes.shape();
    attributes.set(element, { "data-overflow": state.track.max > 0 });
    run("apply");

    const isAllowed = !oldShape || engine.emit("layout", true);
    // A listener that has begun a move has lined the reel up its own way.
    const hasMoved = state.slot !== slot || (state.isMoving && !old.isMoving);
    const mayAlign = isAllowed || hasMoved;
    const hasShifted =
      oldShape && (shape !== oldShape || stopOf(state.track, slot) !== stopOf(old.track, old.slot));
    if (state.hasRail || old.hasRail || hasMoved || (mayAlign && (hasShifted || isScrolledWrong)))
      motion.jump(state.position);
    engine.select(state.slot);
    for (const item of old.items) if (item.parentNode !== element) attributes.undo(item);
    run("status");
    if (!mayAlign) element.dispatchEvent(new Event("scroll"));
  }

  /** A morph has given the element to another reel, which takes nothing over from this one. */
  function startAfresh(): void {
    state.slot = state.position = 0;
    motion.jump(0);
    engine.restart();
  }

  engine.onDestroy(() => (isDestroyed = true));
  return { refresh, sync: changes.check };
}
