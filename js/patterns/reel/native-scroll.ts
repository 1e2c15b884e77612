import type { Engine } from "./engine.ts";
import type { Layout } from "./layout.ts";
import type { Motion } from "./motion.ts";

const quietPeriod = 100;

/** Follows the browser's own scrolling, and finds out when it has come to rest. */
export function followNativeScroll(
  { element, options, state, listen, emit, onDestroy }: Engine,
  motion: Motion,
  layout: Layout,
): void {
  const passive = { passive: true };
  let isTouched = false;
  /** The touch is this reel's, and not that of one inside it. */
  let isHeld = false;
  let wasBusy = false;
  let timer = 0;

  // WebKit has no scrollend, and the others skip it when layout did the scrolling.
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
  listen(element, "scrollend", () => isTouched || motion.rest(true));

  // Writing the scroll position under a finger would break its gesture.
  listen(
    element,
    "touchstart",
    ({ target }) => {
      const owner = (target as Element).closest("[data-overflow],[data-drag~=none i]");
      if (options.frozen || (element.contains(owner) && owner!.matches("[data-drag~=none i]")))
        return;
      isTouched = true;
      motion.letGo();
      if (owner === element && !isHeld) emit("touch-start");
      isHeld ||= owner === element;
    },
    passive,
  );
  for (const type of ["touchend", "touchcancel"] as const) {
    listen(
      element,
      type,
      ({ touches }) => {
        isTouched &&= [...touches].some(({ target }) => element.contains(target as Node));
        if (isHeld && !isTouched) emit("touch-end");
        isHeld &&= isTouched;
        if (state.isMoving) checkSoon();
      },
      passive,
    );
  }
  onDestroy(() => clearTimeout(timer));
}
