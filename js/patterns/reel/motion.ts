// Everything that changes the scroll position. The browser scrolls and snaps whenever
// no script is moving the reel.

import { prefersReducedMotion } from "../../core/dom/elements.ts";
import { clamp } from "../../core/values/numbers.ts";
import { duration as durationSetting } from "../../core/binding/settings.ts";
import { power } from "./curve.ts";
import type { Engine } from "./engine.ts";
import { lapOf, limitPosition, limitSlot, restAt, slack, slotAt, stopOf } from "./geometry.ts";
import type { MoveOptions } from "./types.ts";

export interface Motion {
  /** Stops whatever is moving the reel, and keeps it there, unsnapped, for a gesture. */
  hold(this: void): void;
  /** Moves a held reel on by a distance. The nearer `smoothing` is to 1, the more it lags. */
  push(this: void, distance: number, smoothing: number): void;
  /** Where the pushes so far will take the reel. */
  goal(this: void): number;
  /**
   * Animates to a position, with this slot as the current one. Resolves on arrival,
   * or when another move takes over.
   */
  glide(this: void, slot: number, position: number, options?: MoveOptions): Promise<void>;
  /** Glides to the nearest place to a position where the reel can rest. */
  land(this: void, position: number, options?: MoveOptions): Promise<void>;
  /** Goes to a position at once, with no events. */
  jump(this: void, position: number): void;
  /**
   * Takes note that the browser has scrolled. Returns false if it was only the echo
   * of a move of ours.
   */
  follow(this: void): boolean;
  /** Hands a move over to the browser, as when a finger comes down. */
  letGo(this: void): void;
  /**
   * Ends a move of the browser's. Unless `isCertain`, a reel between two stops is
   * taken to be still held.
   */
  rest(this: void, isCertain: boolean): void;
  /** Whether the scroll offset differs from the one that we last read or wrote. */
  hasScrolled(this: void): boolean;
  /** Whether it is held or pushed, and neither gliding nor left to the browser. */
  isHeld(this: void): boolean;
}

/** The milliseconds that a glide takes. A duration that can't be read makes it instant. */
function timeFor(duration: NonNullable<MoveOptions["duration"]>, distance: number): number {
  if (typeof duration === "function") return duration(Math.abs(distance));
  return durationSetting(0).parse(`${duration}`, "") ?? 0;
}

export function createMotion({
  element,
  options,
  state,
  styles,
  curves,
  run,
  emit,
  select,
  nearest,
  on,
  onDestroy,
}: Engine): Motion {
  /** The scroll offset that we last read or wrote. */
  let seen = 0;
  /** Whether the script is moving the reel, and not the browser. */
  let isDriven = false;
  /** Whether the browser's snapping is switched off. */
  let isLoose = false;
  let frame = 0;
  /** The distance that has been pushed, and not yet travelled. */
  let pending = 0;
  /**
   * Between these two positions, the current item is the nearest. `Infinity` forces a new search.
   */
  let currentFrom = Infinity;
  let currentTo = 0;
  /** Resolves the glide under way. */
  let arrive: (() => void) | undefined;

  const read = (): number => element[state.axis.scroll] * state.axis.sign;
  const hasScrolled = (offset = read()): boolean =>
    Math.abs(offset - seen) > (state.isMoving && !isDriven ? 0 : 1);
  const restingPlace = (position: number): number =>
    (options.snap === "none" ? limitPosition : restAt)(state.track, position);

  function loosen(loose: boolean): void {
    isLoose = loose;
    styles.set(element, { "scroll-snap-type": loose ? "none" : undefined });
  }

  function write(position: number): void {
    const { track, axis } = state;
    state.position = position;
    currentFrom = Infinity;
    // An endless reel always shows its middle lap, so it never runs out of room.
    state.origin = state.runway - lapOf(track, slotAt(track, position)) * track.cycle;
    run("draw");
    element.scrollTo({
      [axis.side]: (limitPosition(track, position) + state.origin) * axis.sign,
      behavior: "instant",
    });
    seen = read();
  }

  function jump(position: number): void {
    const staysLoose = isLoose && state.isMoving;
    loosen(true);
    write(position);
    run("park");
    if (staysLoose) return;
    loosen(false);
    // Browsers return to the stop that they last snapped to, unless they are scrolled once more.
    write(position);
  }

  function letGo(): void {
    cancelAnimationFrame(frame);
    arrive?.();
    arrive = undefined;
    frame = 0;
    pending = 0;
    isDriven = false;
  }

  function begin(): void {
    if (state.isMoving) return;
    state.isMoving = true;
    currentFrom = Infinity;
    emit("move-start");
  }

  function finish(): void {
    letGo();
    state.isMoving = false;
    if (isLoose || state.hasRail) jump(state.position);
    emit("settle");
  }

  function drive(): void {
    letGo();
    loosen(true);
    isDriven = true;
  }

  function push(distance: number, smoothing: number): void {
    if (!isDriven || arrive) drive();
    state.direction = Math.sign(distance) || state.direction;
    pending += distance;
    begin();
    let last = performance.now();
    const step = (): void => {
      const isDone = prefersReducedMotion().matches || Math.abs(pending) < 0.5;
      // Smoothing is the share that is left after a frame of 16 ms, whatever the
      // screen's real rate.
      const frames = Math.max((performance.now() - last) / 16, 0.5);
      const lag = isDone ? 0 : smoothing ** frames;
      const position = state.position + pending * (1 - lag);
      last = performance.now();
      pending *= lag;
      frame = pending ? requestAnimationFrame(step) : 0;
      write(position);
      select(nearest(position));
      emit("move");
    };
    if (!frame) step();
  }

  function glide(
    slot: number,
    position: number,
    { duration = options.duration, easing = options.easing }: MoveOptions = {},
  ): Promise<void> {
    const distance = position - state.position;
    // The goal is kept relative to the slot, so the move still lands if the layout
    // changes on the way.
    const offset = position - stopOf(state.track, slot);
    const isStill = Math.abs(distance) < slack;
    const length = timeFor(duration, distance);
    const ease = typeof easing === "function" ? easing : (curves.parse(easing) ?? power(3));
    const started = performance.now();

    return new Promise((resolve) => {
      if (isStill && !state.isMoving) return resolve(select(slot));
      // A listener to any of the events below may begin another move.
      const isOvertaken = (): boolean => arrive !== resolve;
      const stepByClock = (): void => step(clamp((performance.now() - started) / length, 0, 1));

      /** Draws the glide at a time from 0 to 1. */
      function step(time: number): void {
        frame = requestAnimationFrame(stepByClock);
        const remaining = time < 1 ? distance * (1 - ease(time)) : 0;
        write(stopOf(state.track, state.slot) + offset - remaining);
        emit("move");
        if (time === 1 && !isOvertaken()) finish();
      }

      drive();
      arrive = resolve;
      if (!isStill) state.direction = Math.sign(distance);
      begin();
      if (isOvertaken()) return;
      select(slot);
      if (isOvertaken()) return;
      const isAnimated =
        !isStill && length > 0 && !document.hidden && !prefersReducedMotion().matches;
      if (isAnimated) frame = requestAnimationFrame(stepByClock);
      else step(1);
    });
  }

  function land(position: number, how?: MoveOptions): Promise<void> {
    return glide(nearest(position), restingPlace(position), how);
  }

  /**
   * Finds the current item, and how far the reel can go before another may be nearer.
   * Most frames need no search.
   */
  function reselect(): void {
    const { track } = state;
    const slot = nearest(state.position);
    currentFrom = (stopOf(track, limitSlot(track, slot - 1), 1) + stopOf(track, slot)) / 2;
    currentTo = (stopOf(track, slot, 1) + stopOf(track, limitSlot(track, slot + 1))) / 2;
    if (!isDriven && slot !== state.slot) select(slot);
  }

  function follow(): boolean {
    const offset = read();
    if (!hasScrolled(offset)) return false;
    if (isDriven) letGo();
    state.direction = Math.sign(offset - seen);
    seen = offset;
    state.position = seen - state.origin;
    begin();
    run("draw");
    if (state.position < currentFrom || state.position > currentTo) reselect();
    emit("move");
    return true;
  }

  function rest(isCertain: boolean): void {
    if (!state.isMoving || isDriven) return;
    const isAtStop = Math.abs(restingPlace(state.position) - state.position) < slack;
    // A rail has one long stop for all its distant items, so the browser may come to
    // rest between two of them.
    if (isLoose || (isCertain && state.hasRail && !isAtStop)) void land(state.position);
    else if (isCertain || (options.snap !== "none" && isAtStop)) finish();
  }

  function hold(): void {
    drive();
    begin();
  }

  on("apply", () => (currentFrom = Infinity));
  onDestroy(letGo);
  return {
    hold,
    push,
    glide,
    land,
    jump,
    follow,
    letGo,
    rest,
    hasScrolled,
    isHeld: () => isDriven && !arrive,
    goal: () => state.position + pending,
  };
}
