import { hasModifier } from "../../core/dom/elements.ts";
import { followGestures, shareAlong } from "../../core/dom/gesture.ts";
import { withGetters } from "../../core/binding/getters.ts";
import { clamp } from "../../core/values/numbers.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { findButton, guardButton } from "./button.ts";
import type { SlideAcceptSettings, SlideAcceptState } from "./types.ts";
import { createView } from "./view.ts";

/** The second of two taps must land beyond this share of the track. */
const farEnd = 0.8;

export function createSlideAccept(scope: Scope<SlideAcceptSettings>): SlideAcceptState {
  const { element, options, attributes, listen, send, onDestroy } = scope;
  if (!element.matches("slide-accept,[data-slide-accept]"))
    attributes.set(element, { "data-slide-accept": true });
  const { track, handle, draw } = createView(scope, reset);
  const press = guardButton(scope, handle);
  let value = 0;
  let state: "idle" | "pressing" | "activated" | "destroyed" = "idle";

  /**
   * A tap on the handle arms the track, and a second tap at its far end then accepts. That serves
   * those who can't drag.
   */
  const arm = (isArmed: boolean): boolean => track.toggleAttribute("data-pw-armed", isArmed);

  function moveTo(percent: number): void {
    if (state === "destroyed") return;
    const isActivated = state === "activated";
    value = isActivated ? 100 : clamp(percent, 0, 100);
    draw(value, isActivated);
  }

  function accept(): void {
    if (state !== "idle" || handle.matches(":disabled")) return moveTo(0);
    state = "pressing";
    // A listener may reset or destroy it during the press.
    const isTaken = press();
    if (state === "pressing") state = isTaken ? "activated" : "idle";
    moveTo(0);
    if (state === "activated") send("accept");
  }

  function reset(): void {
    if (state === "destroyed") return;
    const wasActivated = state === "activated";
    state = "idle";
    arm(false);
    moveTo(0);
    if (wasActivated) send("reset");
  }

  function stepTo(percent: number): void {
    if (percent >= options.threshold) accept();
    else moveTo(percent);
  }

  followGestures(scope, track, handle, (down) => {
    const percentAt = ({ clientX }: PointerEvent): number =>
      shareAlong(track, clientX, handle.offsetWidth) * 100;
    const isOnHandle = down.target === handle;
    const wasArmed = track.hasAttribute("data-pw-armed");
    const grip = percentAt(down) - value;
    function slide(event: PointerEvent): void {
      track.toggleAttribute("data-pw-sliding", true);
      moveTo(percentAt(event) - grip);
    }
    return {
      slide: isOnHandle ? slide : undefined,
      end(outcome, event) {
        track.removeAttribute("data-pw-sliding");
        arm(outcome === "tap" && isOnHandle && state === "idle");
        const isSecondTap =
          outcome === "tap" && wasArmed && !isOnHandle && percentAt(event) > farEnd * 100;
        // Rounding must not keep a threshold of 100 out of reach.
        if (isSecondTap || (outcome === "release" && Math.round(value) >= options.threshold))
          accept();
        else moveTo(0);
      },
    };
  });

  listen(handle, "keydown", (event) => {
    const isRtl = getComputedStyle(track).direction === "rtl";
    const forward = isRtl ? "ArrowLeft" : "ArrowRight";
    const back = isRtl ? "ArrowRight" : "ArrowLeft";
    const stride = event.shiftKey ? 20 : 5;
    const steps: Record<string, number> = {
      [forward]: stride,
      ArrowUp: stride,
      PageUp: 20,
      End: 100,
      [back]: -5,
      ArrowDown: -5,
      PageDown: -20,
      Home: -100,
      Enter: 0,
    };
    const step = steps[event.key];
    if (step === undefined || hasModifier(event)) return;
    event.preventDefault();
    stepTo(value + step);
  });

  // A screen reader moves the handle with these events. They are stopped, because the
  // page has no use for them.
  for (const type of ["input", "change"] as const) {
    listen(handle, type, (event) => {
      event.stopPropagation();
      if (type === "input") stepTo(handle.valueAsNumber);
    });
  }

  listen(handle, "blur", () => {
    arm(false);
    // This waits, because a morph may be half-way through removing the handle, and
    // drawing would put it back.
    queueMicrotask(() => {
      if (value && state === "idle") moveTo(0);
    });
  });
  listen(window, "pageshow", ({ persisted }) => {
    if (persisted) reset();
  });

  /** Resets along with the form or the dialog that the slider belongs to. */
  function resetAlong(event: Event): void {
    const target = event.target as Node;
    if (!target.contains(element) && target !== findButton(element)?.form) return;
    // The page's listeners go first: they may cancel a reset, or read the result as a
    // dialog closes.
    setTimeout(() => {
      if (!event.defaultPrevented) reset();
    });
  }

  for (const type of ["reset", "close"] as const)
    listen(element.getRootNode(), type, resetAlong, { capture: true });
  onDestroy(() => (state = "destroyed"));

  return withGetters({ reset }, { activated: () => state === "activated" });
}
