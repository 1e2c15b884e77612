// Tells a slide along a control from a scroll past it.

import type { Scope } from "../binding/pattern.ts";

/** An `abort` is a scroll, or a slide that was interrupted. */
type Outcome = "tap" | "release" | "abort";

export interface Gesture {
  /** Milliseconds of stillness after which a press counts as a slide. */
  hold?: number;
  /** Called for each move, once the press has proved to be a slide. */
  slide?: ((event: PointerEvent) => void) | undefined;
  /** Called once, when the press is over. */
  end(this: void, outcome: Outcome, event: PointerEvent): void;
}

/** A finger that moves no more than this many pixels counts as still. */
const slop = 8;

/**
 * Follows presses on a target, for which `begin` returns a gesture. Browsers move a range input as
 * soon as it is touched, so until the finger lifts its value is put back and its events are muted.
 */
export function followGestures(
  { listen }: Pick<Scope<unknown>, "listen">,
  target: HTMLElement,
  input: HTMLInputElement,
  begin: (press: PointerEvent) => Gesture | undefined,
): void {
  let isSliding = false;
  let isBusy = false;
  /**
   * Whether the touch landed on a page that was still scrolling, and so was only meant to stop it.
   */
  let stopsFling = false;
  let unmute: (() => void)[] = [];
  let value = "";

  function mute(event: Event): void {
    if (!event.isTrusted || !event.composedPath().includes(input)) return;
    event.stopImmediatePropagation();
    input.value = value;
  }

  function unmuteSoon(): void {
    const stops = unmute;
    // The browser sends its own change event just after the finger lifts, and that
    // must be muted too.
    setTimeout(() => stops.forEach((stop) => stop()));
  }

  function follow(press: PointerEvent, gesture: Gesture): void {
    // This stops the mouse events that would follow, and tells a reel around the
    // control to leave the press alone.
    press.preventDefault();
    const isMouse = press.pointerType === "mouse";
    let hasStrayed = false;
    isBusy = true;
    stopsFling = false;
    value = input.value;
    unmute.forEach((stop) => stop());
    // A change event doesn't leave a shadow root, so the input's own root needs a listener too.
    unmute = [window, input.getRootNode()].flatMap((root) =>
      (["input", "change"] as const).map((type) => listen(root, type, mute, { capture: true })),
    );

    function slide(event: PointerEvent): void {
      if (!gesture.slide || !target.isConnected) return;
      if (!isSliding) input.focus({ preventScroll: true });
      isSliding = true;
      gesture.slide(event);
      value = input.value;
    }

    function slideIfStill(): void {
      if (isBusy && !hasStrayed && !stopsFling) slide(press);
    }

    const timer = gesture.hold === undefined ? 0 : window.setTimeout(slideIfStill, gesture.hold);

    function move(event: PointerEvent): void {
      if (event.pointerId !== press.pointerId) return;
      // The button was released where we couldn't hear it.
      if (!event.buttons && isMouse) return end(event);
      const across = Math.abs(event.clientX - press.clientX);
      const down = Math.abs(event.clientY - press.clientY);
      hasStrayed ||= Math.hypot(across, down) > slop;
      // The browser decides in the same way: it scrolls for a move that is mostly up or down, and
      // cancels the pointer.
      if (isSliding || (hasStrayed && (across > down || isMouse))) slide(event);
    }

    function outcomeOf({ type }: PointerEvent): Outcome {
      if (type !== "pointerup") return "abort";
      if (isSliding) return "release";
      return hasStrayed || stopsFling ? "abort" : "tap";
    }

    function end(event: PointerEvent): void {
      if (event.pointerId !== press.pointerId) return;
      const outcome = outcomeOf(event);
      clearTimeout(timer);
      stops.forEach((stop) => stop());
      isBusy = false;
      isSliding = false;
      if (outcome === "tap") input.focus({ preventScroll: true });
      gesture.end(outcome, event);
      value = input.value;
      if (event.pointerType !== "touch") unmuteSoon();
    }

    const stops = [
      listen(window, "pointermove", move),
      listen(window, "pointerup", end),
      listen(window, "pointercancel", end),
    ];
  }

  function preventWhileSliding(event: Event): void {
    if (isSliding && event.cancelable) event.preventDefault();
  }

  listen(target, "pointerdown", (press) => {
    if (isBusy || press.button || input.matches(":disabled")) return;
    const gesture = begin(press);
    if (gesture) follow(press, gesture);
  });
  // A touch that lands on a moving page is meant to stop it. Chromium shows that by
  // not letting it be cancelled.
  listen(target, "touchstart", ({ cancelable }) => (stopsFling = !cancelable), { passive: false });
  for (const type of ["touchend", "touchcancel"] as const)
    listen(target, type, unmuteSoon, { passive: true });
  for (const type of ["touchmove", "contextmenu"] as const)
    listen(target, type, preventWhileSliding, { passive: false });
}

/**
 * Where a pointer is along a track, from 0 to 1 when the centre of a handle of this
 * width is under it.
 */
export function shareAlong(track: Element, x: number, handleWidth: number): number {
  const { left, right, width } = track.getBoundingClientRect();
  const fromStart = getComputedStyle(track).direction === "rtl" ? right - x : x - left;
  return (fromStart - handleWidth / 2) / (width - handleWidth);
}
