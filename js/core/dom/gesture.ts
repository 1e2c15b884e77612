// Tells a slide along a control from a scroll past it.

import type { Scope } from "../binding/pattern.ts";

export interface Gesture {
  /** Milliseconds of stillness after which a press counts as a slide. */
  hold?: number;
  /** Called for each move, once the press has proved to be a slide. */
  slide?: ((event: PointerEvent) => void) | undefined;
  /** The last call. An `abort` is a scroll, or a slide that was interrupted. */
  end(this: void, outcome: "tap" | "release" | "abort", event: PointerEvent): void;
}

/** A finger wobbles by so many pixels. */
const slop = 8;

/**
 * Follows presses on a target, for which `begin` returns a gesture.
 * Browsers move a range input as soon as it is touched, so until the finger lifts its value is put back and its events are muted.
 */
export function followGestures(
  { listen }: Pick<Scope<unknown>, "listen">,
  target: HTMLElement,
  input: HTMLInputElement,
  begin: (press: PointerEvent) => Gesture | undefined,
): void {
  let isSliding = false;
  let isBusy = false;
  let stopsFling = false;
  let unmute: (() => void)[] = [];
  let value = "";

  function mute(event: Event): void {
    if (!event.isTrusted || !event.composedPath().includes(input)) return;
    event.stopImmediatePropagation();
    input.value = value;
  }

  function lift(): void {
    const stops = unmute;
    // The browser's own change event follows the lift.
    setTimeout(() => stops.forEach((stop) => stop()));
  }

  listen(target, "pointerdown", (press) => {
    const gesture = !isBusy && !press.button && !input.matches(":disabled") && begin(press);
    if (!gesture) return;
    // No mouse events follow, and a reel around the control leaves the press alone.
    press.preventDefault();
    const isMouse = press.pointerType === "mouse";
    let hasStrayed = false;
    isBusy = true;
    stopsFling = false;
    value = input.value;
    unmute.forEach((stop) => stop());
    // A change event doesn't leave a shadow root.
    unmute = [window, input.getRootNode()].flatMap((root) =>
      (["input", "change"] as const).map((type) => listen(root, type, mute, { capture: true })),
    );

    function slide(event: PointerEvent): void {
      if (!gesture || !gesture.slide || !target.isConnected) return;
      if (!isSliding) input.focus({ preventScroll: true });
      isSliding = true;
      gesture.slide(event);
      value = input.value;
    }

    const timer =
      gesture.hold === undefined
        ? 0
        : window.setTimeout(
            () => hasStrayed || stopsFling || !isBusy || slide(press),
            gesture.hold,
          );

    function move(event: PointerEvent): void {
      if (event.pointerId !== press.pointerId) return;
      if (!event.buttons && isMouse) return end(event);
      const [across, down] = [
        Math.abs(event.clientX - press.clientX),
        Math.abs(event.clientY - press.clientY),
      ];
      hasStrayed ||= Math.hypot(across, down) > slop;
      // The same test as the browser's: it scrolls whatever this refuses, and then cancels the pointer.
      if (isSliding || (hasStrayed && (across > down || isMouse))) slide(event);
    }

    function end(event: PointerEvent): void {
      if (event.pointerId !== press.pointerId || !gesture) return;
      const outcome =
        event.type !== "pointerup"
          ? "abort"
          : isSliding
            ? "release"
            : hasStrayed || stopsFling
              ? "abort"
              : "tap";
      clearTimeout(timer);
      stops.forEach((stop) => stop());
      isBusy = isSliding = false;
      if (outcome === "tap") input.focus({ preventScroll: true });
      gesture.end(outcome, event);
      value = input.value;
      if (event.pointerType !== "touch") lift();
    }

    const stops = [
      listen(window, "pointermove", move),
      listen(window, "pointerup", end),
      listen(window, "pointercancel", end),
    ];
  });

  // A touch that lands on a moving page is meant to stop it. Chromium shows that by not letting it be cancelled.
  listen(target, "touchstart", ({ cancelable }) => (stopsFling = !cancelable), { passive: false });
  for (const type of ["touchend", "touchcancel"] as const)
    listen(target, type, lift, { passive: true });
  for (const type of ["touchmove", "contextmenu"] as const)
    listen(target, type, (event) => isSliding && event.cancelable && event.preventDefault(), {
      passive: false,
    });
}

/** Where a pointer is along a track, from 0 to 1 when the centre of a handle of this width is under it. */
export function shareAlong(track: Element, x: number, handleWidth: number): number {
  const { left, right, width } = track.getBoundingClientRect();
  return (
    ((getComputedStyle(track).direction === "rtl" ? right - x : x - left) - handleWidth / 2) /
    (width - handleWidth)
  );
}
