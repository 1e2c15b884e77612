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

  const arm = (isArmed: boolean): boolean => track.toggleAttribute("data-pw-armed", isArmed);

  function moveTo(percent: number): void {
    if (state !== "destroyed")
      draw((value = state === "activated" ? 100 : clamp(percent, 0, 100)), state === "activated");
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

  const stepTo = (percent: number): void =>
    percent >= options.threshold ? accept() : moveTo(percent);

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
    const [back, forward] =
      getComputedStyle(track).direction === "rtl"
        ? ["ArrowRight", "ArrowLeft"]
        : ["ArrowLeft", "ArrowRight"];
    const stride = event.shiftKey ? 20 : 5;
    const steps = {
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

  // What a screen reader does to the handle. The page has no use for these events.
  for (const type of ["input", "change"] as const) {
    listen(handle, type, (event) => {
      event.stopPropagation();
      if (type === "input") stepTo(handle.valueAsNumber);
    });
  }

  listen(handle, "blur", () => {
    arm(false);
    // Later, because a morph that is removing the handle blurs it half-way.
    queueMicrotask(() => value && state === "idle" && moveTo(0));
  });
  listen(window, "pageshow", ({ persisted }) => persisted && reset());
  // Later, when the page has had its say: it may cancel a reset, or read the result as its dialog closes.
  for (const type of ["reset", "close"] as const) {
    listen(
      element.getRootNode(),
      type,
      (event) => {
        const target = event.target as Node;
        if (target.contains(element) || target === findButton(element)?.form)
          setTimeout(() => event.defaultPrevented || reset());
      },
      { capture: true },
    );
  }
  onDestroy(() => (state = "destroyed"));

  return withGetters({ reset }, { activated: () => state === "activated" });
}
