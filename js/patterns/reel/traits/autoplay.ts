import { prefersReducedMotion } from "../../../core/dom.ts";
import type { BuiltInTrait } from "./trait.ts";

/** Plays only while the reel is in sight and the reader is not using it. */
export const autoplay: BuiltInTrait = (reel, { element, options, state, listen, on }) => {
  let stops: (() => void)[] = [];
  let timer = 0;
  let isHovered = false;
  let isInSight = false;
  let interval: number | false = false;

  const sight = new IntersectionObserver((entries) => {
    isInSight = entries.at(-1)!.isIntersecting;
    schedule();
  });

  function hasFocus(): boolean {
    const focused = (element.getRootNode() as Document).querySelector(":focus-visible:not([data-part=toggle])");
    return element.contains(focused) || focused?.closest("[data-part=controls]")?.previousSibling === element;
  }

  function schedule(): void {
    if (!state.isPlaying || state.isMoving || isHovered || !isInSight || document.hidden || !state.track.max || hasFocus()) {
      clearTimeout(timer);
      timer = 0;
    } else {
      timer ||= window.setTimeout(() => {
        timer = 0;
        void (reel.atEnd ? reel.to(0) : reel.next()).then(schedule);
      }, interval || 0);
    }
  }

  function hover({ type }: Event): void {
    isHovered = type === "pointerenter";
    schedule();
  }

  function stop(): void {
    for (const stopListening of stops) stopListening();
    sight.disconnect();
    clearTimeout(timer);
    timer = 0;
  }

  on("apply", () => {
    if (interval === options.autoplay) return;
    // A new interval doesn't overrule a reader who has paused.
    state.isPlaying = Boolean(options.autoplay) && (interval ? state.isPlaying : !prefersReducedMotion().matches);
    interval = options.autoplay;
    stop();
    if (!interval) return;
    isHovered = element.matches(":hover") && matchMedia("(hover)").matches;
    sight.observe(element);
    stops = [
      listen(element, "pointerenter", hover),
      listen(element, "pointerleave", hover),
      ...(["focusin", "focusout", "visibilitychange"] as const).map((type) => listen(document, type, schedule)),
    ];
  });
  for (const hook of ["status", "move-start", "settle"] as const) on(hook, schedule);

  return () => {
    state.isPlaying = false;
    stop();
  };
};
