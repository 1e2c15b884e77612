import { advance, limitPosition, restAt, stopOf } from "../geometry.ts";
import type { BuiltInTrait } from "./trait.ts";

const lineHeight = 40;
/** A gesture is over after so many milliseconds without a turn of the wheel. */
const pause = 180;
/** A loop has no end at which to let the page scroll on, so it does after so many laps. */
const mostLaps = 2;

export const wheel: BuiltInTrait = (
  reel,
  { element, options, state, listen, on, emit, isAtEdge },
  motion,
) => {
  let stopListening: (() => void) | undefined;
  let timer = 0;
  let home = 0;
  let previous = 0;
  let steppedAt = 0;
  /** Where the wheel began to take the reel in its present direction. */
  let setOutFrom: number | undefined;

  function scrollsInside(target: Element, isUpright: boolean): boolean {
    for (let inner = target; inner !== element; inner = inner.parentElement!) {
      const overflows = isUpright
        ? inner.scrollHeight > inner.clientHeight
        : inner.scrollWidth > inner.clientWidth;
      if (
        overflows &&
        /auto|scroll/.test(getComputedStyle(inner)[isUpright ? "overflowY" : "overflowX"])
      )
        return true;
    }
    return false;
  }

  function end(): void {
    const { track, direction } = state;
    const goal = motion.goal();
    timer = 0;
    emit("wheel-end");
    if (options.wheel === "step" || !state.isMoving) return;
    // One notch is less than half of a large item, but it still means “on”.
    const fallsBack =
      options.snap !== "none" &&
      restAt(track, goal) === stopOf(track, home) &&
      (goal - stopOf(track, home)) * direction > lineHeight / 2;
    void motion.land(fallsBack ? stopOf(track, advance(track, home, direction)) : goal);
  }

  function turn(event: WheelEvent): void {
    const { track, axis } = state;
    // Firefox gives lines only if the mode is read first.
    const unit = [1, lineHeight, track.view][event.deltaMode]!;
    const isUpright = Math.abs(event.deltaY) > Math.abs(event.deltaX);
    const isAlong = isUpright === axis.isVertical;
    const isStepping = options.wheel === "step";
    const delta =
      (isUpright ? event.deltaY : event.deltaX) *
      unit *
      (isAlong ? axis.sign : 1) *
      options.wheelSpeed;
    const direction = Math.sign(delta);
    const isForOthers =
      event.ctrlKey ||
      event.defaultPrevented ||
      options.frozen ||
      !track.max ||
      scrollsInside(event.target as Element, isUpright);
    if (!delta || isForOthers || (isAlong && !isStepping) || (!event.cancelable && !timer)) return;

    // A trackpad's tail only dies away, so a turn that grows again is a new swipe.
    const isFresh =
      !timer ||
      direction !== Math.sign(previous) ||
      (Math.abs(delta) > 3 * Math.abs(previous) + 10 && event.timeStamp - steppedAt > 500);
    if (direction !== Math.sign(previous)) setOutFrom = undefined;
    previous = delta;
    setOutFrom ??= state.slot;
    const hasCircled =
      (!isAlong || isUpright) &&
      track.cycle > 0 &&
      Math.abs(state.slot - setOutFrom) >= mostLaps * state.items.length;
    const isSpent =
      isAtEdge(direction) ||
      (!track.cycle && isStepping && stopOf(track, state.slot) === (direction > 0 ? track.max : 0));
    if ((hasCircled || isSpent) && (isFresh || !isStepping)) return;

    event.preventDefault();
    if (!timer) {
      home = state.slot;
      emit("wheel-start");
    }
    clearTimeout(timer);
    timer = window.setTimeout(end, pause);
    if (!isStepping) {
      motion.push(
        limitPosition(track, motion.goal() + delta) - motion.goal(),
        options.smoothing === false ? 0.75 : options.smoothing,
      );
    } else if (isFresh) {
      steppedAt = event.timeStamp;
      void (direction > 0 ? reel.next() : reel.prev());
    }
  }

  // Only while it is wanted, because a wheel listener makes scrolling wait for script.
  on("apply", () => {
    stopListening?.();
    stopListening = options.wheel ? listen(element, "wheel", turn, { passive: false }) : undefined;
  });
  listen(element, "pointerleave", () => (setOutFrom = undefined));
  return () => clearTimeout(timer);
};
