// Whether a reel may move by itself: only while it is in sight, and the reader is not using it.

import { prefersReducedMotion } from "../../../core/dom/elements.ts";
import type { Engine } from "../engine.ts";

/**
 * Whether the reader is playing this. A muted clip that started by itself is
 * decoration, and doesn't count.
 */
const isWatched = (media: HTMLMediaElement): boolean =>
  !media.paused && !media.ended && !(media.autoplay && media.muted);

/**
 * Returns a function that says whether the reel may move now. `changed` is called whenever its
 * answer may have changed, for as long as `isOn` holds.
 */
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
    for (const entry of entries) isInSight = entry.isIntersecting;
    changed();
  });

  /**
   * Whether a target is in the reel or its bar. The play button doesn't count, or the reel could
   * never play while it is hovered or focused.
   */
  function isOurs(target: unknown): boolean {
    if (!(target instanceof Element) || target.matches("[data-part=toggle]")) return false;
    return element.contains(target) || target.closest("[data-pw-bar]")?.nextSibling === element;
  }

  /** Whether the reader is typing, selecting, watching or using a dialog inside the reel. */
  function isBusy(): boolean {
    const focused = (element.getRootNode() as Document).activeElement;
    const selection = getSelection();
    return (
      (element.contains(focused) &&
        focused?.matches("iframe,input,select,textarea,[contenteditable]")) ||
      (!selection?.isCollapsed && element.contains(selection?.anchorNode ?? null)) ||
      [...element.querySelectorAll<HTMLMediaElement>("video,audio")].some(isWatched) ||
      element.querySelector(":is(dialog[open],:popover-open)") !== null
    );
  }

  function hover(event: PointerEvent): void {
    const wasHovered = isHovered;
    isHovered = isOurs(
      event.type === "pointerover" ? event.composedPath()[0] : event.relatedTarget,
    );
    if (isHovered !== wasHovered) changed();
  }

  /** Keyboard focus pauses the reel, and then only the play button starts it again. */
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
    const isWatching = stops.length > 0;
    if (isOn() === isWatching) return;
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
