// Lays the reel out again when the page has changed, and keeps the current item in its place.
// It takes three steps: measure, decide and apply.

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
  const readOffset = (): number => Math.abs(element[state.axis.scroll]);
  const readName = (): string =>
    ["id", "aria-label", "aria-labelledby"].map((name) => element.getAttribute(name)).join();
  /** The reel's own lengths at the last layout. It is empty until the first one. */
  let shape = "";
  let name = readName();
  let isDestroyed = false;

  function refresh(): void {
    if (isDestroyed) return;
    if (isAnotherReel()) return startAfresh();
    const old = { ...state };
    const offset = readOffset();
    // The reader may have scrolled before the script came. That place is kept, unless
    // the author set a start.
    const keepsOffset = !shape && offset > 1 && !options.start;

    run("clear");
    const measured = measure(element);
    Object.assign(state, decide(old, measured, options, keepsOffset ? offset : 0));
    changes.note(measured);
    apply(old, isOffsetWrong(offset, keepsOffset));
  }

  /**
   * A morph may reuse the element for a different reel. It then has a new name, and
   * has lost our attributes.
   */
  function isAnotherReel(): boolean {
    const oldName = name;
    name = readName();
    return name !== oldName && attributes.isLost(element);
  }

  /** Goes back to the start and binds again, so that nothing is taken over from the old reel. */
  function startAfresh(): void {
    state.slot = 0;
    state.position = 0;
    motion.jump(0);
    engine.restart();
  }

  /** Whether the browser is scrolled to somewhere other than the position just decided. */
  function isOffsetWrong(oldOffset: number, keepsOffset: boolean): boolean {
    // The browser forgets the scroll position of an element that is moved in the DOM.
    if (shape) return state.position > 0 && oldOffset === 0;
    // This is the first layout, and the reel may have yet to go to its starting item.
    if (state.position > 0 && !keepsOffset) return true;
    // Chromium 123 snaps to another item when a trait makes room at the start.
    return oldOffset === 0 && readOffset() !== 0;
  }

  /** Lets the traits and the page act on the new layout, and then lines up the current item. */
  function apply(old: State, isScrolledWrong: boolean): void {
    const oldShape = shape;
    const { slot } = state;
    shape = changes.shape();
    attributes.set(element, { "data-overflow": state.track.max > 0 });
    run("apply");

    // The page can cancel any layout event, to leave the reel where it is. The first
    // layout sends none.
    const isAllowed = !oldShape || engine.emit("layout", true);
    // A listener may have begun a move of its own, which must reach the browser even if it
    // cancelled the event.
    const hasMoved = state.slot !== slot || (state.isMoving && !old.isMoving);
    const hasShifted =
      oldShape && (shape !== oldShape || stopOf(state.track, slot) !== stopOf(old.track, old.slot));
    const needsAligning = isAllowed && (hasShifted || isScrolledWrong);
    // A rail is emptied for each layout, and a jump fills it again.
    if (state.hasRail || old.hasRail || hasMoved || needsAligning) motion.jump(state.position);

    engine.select(state.slot);
    for (const item of old.items) if (item.parentNode !== element) attributes.undo(item);
    run("status");
    // The reel was left where it is, so the state must follow the browser's scroll position.
    if (!isAllowed && !hasMoved) element.dispatchEvent(new Event("scroll"));
  }

  engine.onDestroy(() => (isDestroyed = true));
  return { refresh, sync: changes.check };
}
