// Whether a reel may move by itself: only while it is in sight, and the reader is not using it.

import { prefersReducedMotion } from "../../../core/dom/elements.ts";
import type { Engine } from "../engine.ts";

/** A clip that loops without sound is a moving picture, which nobody has started. */
const isWatched = (media: HTMLMediaElement): boolean =>
  !media.paused && !media.ended && !(media.autoplay && media.muted);

/** Returns the test. `changed` is called whenever its answer may have changed, for as long as `isOn` holds. */
export function watchAttention(
  engine: Engine,
  isOn: () => boolean,
  changed: () => void,
): () => boolean {
  const { element, state, listen, on, run, onDestroy } = engine;
  let stops: (() => void)[] = [];
  let isHovered = false;
  let isInSight = false;

  const sight = new IntersectionObserver((entries) => {
    isInSight = entries.at(-1)!.isIntersecting;
    changed();
  });

  /** The reel and its bar, but for the pause button, which must work under the mouse and with the focus. */
  function isOurs(target: unknown): boolean {
    if (!(target instanceof Element) || target.matches("[data-part=toggle]")) return false;
    return element.contains(target) || target.closest("[data-pw-bar]")?.nextSibling === element;
  }

  function isBusy(): boolean {
    const focused = (element.getRootNode() as Document).activeElement;
    const selection = getSelection();
    return (
      (element.contains(focused) &&
        focused!.matches("iframe,input,select,textarea,[contenteditable]")) ||
      (!selection?.isCollapsed && element.contains(selection?.anchorNode ?? null)) ||
      [...element.querySelectorAll<HTMLMediaElement>("video,audio")].some(isWatched) ||
      element.querySelector(":is(dialog[open],:popover-open)") !== null
    );
  }

  function hover(event: PointerEvent): void {
    if (
      isHovered !==
      (isHovered =
        event.type === "pointerover"
          ? isOurs(event.composedPath()[0])
          : isOurs(event.relatedTarget))
    )
      changed();
  }

  /** Once the keyboard has come in, only the play button starts it again. */
  function focus(event: FocusEvent): void {
    const target = event.composedPath()[0] as Element;
    if (isOurs(target) && target.matches(":focus-visible")) state.isPlaying = false;
    run("status");
  }

  function stop(): void {
    for (const stopListening of stops.splice(0)) stopListening();
    sight.disconnect();
  }

  on("apply", () => {
    if (isOn() === stops.length > 0) return;
    state.isPlaying = isOn() && !prefersReducedMotion().matches;
    if (!isOn()) return stop();
    isHovered = element.matches(":hover") && matchMedia("(hover)").matches;
    sight.observe(element);
    const capture = { capture: true };
    stops = [
      ...(["pointerover", "pointerout"] as const).map((type) =>
        listen(document, type, hover, capture),
      ),
      listen(document, "focusin", focus, capture),
      ...(["play", "pause", "ended", "toggle", "close"] as const).map((type) =>
        listen(element, type, changed, capture),
      ),
      ...(["focusout", "selectionchange", "visibilitychange"] as const).map((type) =>
        listen(document, type, changed),
      ),
      // The focus has gone into a frame, or come back.
      ...(["blur", "focus"] as const).map((type) =>
        listen(window, type, () => setTimeout(changed)),
      ),
      listen(prefersReducedMotion(), "change", () => {
        state.isPlaying &&= !prefersReducedMotion().matches;
        run("status");
      }),
    ];
  });
  for (const step of ["status", "move-start", "settle"] as const) on(step, changed);
  onDestroy(stop);

  return () =>
    stops.length > 0 &&
    state.isPlaying &&
    !isHovered &&
    isInSight &&
    !document.hidden &&
    state.track.max > 0 &&
    !isBusy();
}
