import { advance, limitPosition, restAt, stopOf } from "../geometry.ts";
import type { BuiltInTrait } from "./trait.ts";

/** The pixels in a line, for a wheel that counts in lines. */
const lineHeight = 40;
/** A gesture is over after this many milliseconds without a turn of the wheel. */
const pause = 180;
/**
 * A loop has no end at which to let the page scroll on, so it lets go of the wheel
 * after this many laps.
 */
const mostLaps = 2;
/** The smoothing of a reel whose author has set none. */
const usualSmoothing = 0.75;

/** One wheel event, in the reel's terms. */
interface Turn {
  /** The pixels to move, above 0 for forwards. */
  delta: number;
  /** Whether the wheel went more up or down than sideways. */
  isUpright: boolean;
  /**
   * Whether it went the way that the reel runs, in which the browser would scroll it without us.
   */
  isAlong: boolean;
}

function pixelsPerUnit({ deltaMode }: WheelEvent, view: number): number {
  if (deltaMode === WheelEvent.DOM_DELTA_LINE) return lineHeight;
  return deltaMode === WheelEvent.DOM_DELTA_PAGE ? view : 1;
}

export const wheel: BuiltInTrait = (
  reel,
  { element, options, state, listen, on, emit, isAtEdge },
  motion,
) => {
  let stopListening: (() => void) | undefined;
  /** Ends the gesture under way. It is 0 between gestures. */
  let timer = 0;
  /** The slot at which the gesture began. */
  let home = 0;
  let lastDelta = 0;
  let steppedAt = 0;
  /** The slot at which the wheel began to take the reel in its present direction. */
  let setOutFrom: number | undefined;

  const isStepping = (): boolean => options.wheel === "step";

  function turn(event: WheelEvent): void {
    const turned = readTurn(event);
    if (!isForReel(event, turned)) return;
    const { delta } = turned;
    const isFresh = isNewSwipe(delta, event.timeStamp);
    const travelled = noteTurn(delta);
    const isSpent = hasCircled(turned, travelled) || isAtEnd(Math.sign(delta));
    // The page scrolls on from here, but not with the tail of the swipe that took the last step.
    if (isSpent && (isFresh || !isStepping())) return;

    event.preventDefault();
    prolongGesture();
    if (!isStepping()) push(delta);
    else if (isFresh) step(delta, event.timeStamp);
  }

  function readTurn(event: WheelEvent): Turn {
    const { track, axis } = state;
    // Firefox reports lines only if deltaMode is read before the deltas.
    const unit = pixelsPerUnit(event, track.view);
    const isUpright = Math.abs(event.deltaY) > Math.abs(event.deltaX);
    const isAlong = isUpright === axis.isVertical;
    const pixels = (isUpright ? event.deltaY : event.deltaX) * unit;
    const sign = isAlong ? axis.sign : 1;
    return { delta: pixels * sign * options.wheelSpeed, isUpright, isAlong };
  }

  function isForReel(event: WheelEvent, { delta, isUpright, isAlong }: Turn): boolean {
    // With Ctrl, the wheel zooms the page.
    if (!delta || event.ctrlKey || event.defaultPrevented) return false;
    if (options.frozen || !state.track.max) return false;
    if (isAlong && !isStepping()) return false;
    // An event that can't be cancelled belongs to a scroll that the browser has already begun.
    if (!event.cancelable && !timer) return false;
    return !scrollsInside(event.target as Element, isUpright);
  }

  /** Whether a box between the target and the reel can scroll this way itself. */
  function scrollsInside(target: Element, isUpright: boolean): boolean {
    for (let box: Element | null = target; box && box !== element; box = box.parentElement) {
      const overflows = isUpright
        ? box.scrollHeight > box.clientHeight
        : box.scrollWidth > box.clientWidth;
      const property = isUpright ? "overflowY" : "overflowX";
      if (overflows && /auto|scroll/.test(getComputedStyle(box)[property])) return true;
    }
    return false;
  }

  const isReversal = (delta: number): boolean => Math.sign(delta) !== Math.sign(lastDelta);

  /**
   * A trackpad goes on sending ever smaller turns after a swipe, so a turn that grows
   * again is a new swipe.
   */
  function isNewSwipe(delta: number, time: number): boolean {
    const hasGrown = Math.abs(delta) > 3 * Math.abs(lastDelta) + 10;
    return !timer || isReversal(delta) || (hasGrown && time - steppedAt > 500);
  }

  /** Remembers a turn, and returns how many items the wheel has passed in this direction. */
  function noteTurn(delta: number): number {
    if (setOutFrom === undefined || isReversal(delta)) setOutFrom = state.slot;
    lastDelta = delta;
    return Math.abs(state.slot - setOutFrom);
  }

  /**
   * A sideways swipe along a row may go round for ever, because it keeps nobody from
   * scrolling the page.
   */
  function hasCircled({ isAlong, isUpright }: Turn, travelled: number): boolean {
    const holdsPage = !isAlong || isUpright;
    return holdsPage && state.track.cycle > 0 && travelled >= mostLaps * state.items.length;
  }

  /** Whether the reel is at its end, or is taking its last step there. */
  function isAtEnd(direction: number): boolean {
    const { track, slot } = state;
    const edge = direction > 0 ? track.max : 0;
    return isAtEdge(direction) || (!track.cycle && isStepping() && stopOf(track, slot) === edge);
  }

  /** Starts a gesture if none is under way, and puts off its end. */
  function prolongGesture(): void {
    if (!timer) {
      home = state.slot;
      emit("wheel-start");
    }
    clearTimeout(timer);
    timer = window.setTimeout(endGesture, pause);
  }

  function push(delta: number): void {
    const goal = motion.goal();
    const smoothing = options.smoothing === false ? usualSmoothing : options.smoothing;
    motion.push(limitPosition(state.track, goal + delta) - goal, smoothing);
  }

  function step(delta: number, time: number): void {
    steppedAt = time;
    void (delta > 0 ? reel.next() : reel.prev());
  }

  function endGesture(): void {
    const { track, direction } = state;
    const goal = motion.goal();
    timer = 0;
    emit("wheel-end");
    if (isStepping() || !state.isMoving) return;
    // One notch moves a large item by less than half, so it would snap back. The
    // reader meant the next item.
    const fallsBack =
      options.snap !== "none" &&
      restAt(track, goal) === stopOf(track, home) &&
      (goal - stopOf(track, home)) * direction > lineHeight / 2;
    void motion.land(fallsBack ? stopOf(track, advance(track, home, direction)) : goal);
  }

  // The listener is there only while the option is on, because it makes all scrolling
  // here wait for the script.
  on("apply", () => {
    stopListening?.();
    stopListening = options.wheel ? listen(element, "wheel", turn, { passive: false }) : undefined;
  });
  listen(element, "pointerleave", () => (setOutFrom = undefined));
  return () => clearTimeout(timer);
};
