import type { Engine } from "./engine.ts";
import type { Layout } from "./layout.ts";
import type { Motion } from "./motion.ts";

/** After this many milliseconds without a scroll event, the reel may have come to rest. */
const quietPeriod = 100;

/** Follows the browser's own scrolling, and finds out when it has come to rest. */
export function followNativeScroll(
  { element, options, state, listen, emit, onDestroy }: Engine,
  motion: Motion,
  layout: Layout,
): void {
  const passive = { passive: true };
  let isTouched = false;
  /** Whether the touch is this reel's, and not that of one inside it. */
  let isHeld = false;
  let wasBusy = false;
  let timer = 0;

  // A timer backs up the scrollend event, which WebKit lacks, and the others skip when a layout
  // caused the scrolling.
  function checkSoon(): void {
    wasBusy = true;
    timer ||= window.setTimeout(check, quietPeriod);
  }

  function check(): void {
    timer = wasBusy ? window.setTimeout(check, quietPeriod) : 0;
    if (!wasBusy && !isTouched) motion.rest(!("onscrollend" in window) || options.snap === "none");
    wasBusy = false;
  }

  listen(element, "scroll", () => {
    if (!state.isMoving && motion.hasScrolled()) layout.sync();
    if (state.track.view && motion.follow()) checkSoon();
  });
  listen(element, "scrollend", () => {
    if (!isTouched) motion.rest(true);
  });

  function startTouch({ target }: TouchEvent): void {
    const owner = (target as Element).closest("[data-overflow],[data-drag~=none i]");
    const refusesTouch = owner && element.contains(owner) && owner.matches("[data-drag~=none i]");
    if (options.frozen || refusesTouch) return;
    isTouched = true;
    // Any move of ours ends, because writing the scroll position under a finger would
    // break its gesture.
    motion.letGo();
    if (owner !== element || isHeld) return;
    emit("touch-start");
    isHeld = true;
  }

  function endTouch({ touches }: TouchEvent): void {
    // Another finger may still be down.
    isTouched &&= [...touches].some(({ target }) => element.contains(target as Node));
    if (isHeld && !isTouched) emit("touch-end");
    isHeld &&= isTouched;
    if (state.isMoving) checkSoon();
  }

  listen(element, "touchstart", startTouch, passive);
  listen(element, "touchend", endTouch, passive);
  listen(element, "touchcancel", endTouch, passive);
  onDestroy(() => clearTimeout(timer));
}
