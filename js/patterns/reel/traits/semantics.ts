import { describeItem, isTimeline, type BuiltInTrait } from "./trait.ts";

/**
 * In a long reel, this many items on each side of the current one are named at once.
 * The rest follow in batches.
 */
const reach = 20;
const batch = 500;
const pause = 100;

/**
 * The roles and names of the W3C carousel pattern, wherever the author's markup has
 * none of its own.
 */
export const semantics: BuiltInTrait = (_, engine) => {
  const { element, options, state, on } = engine;
  const { offer, undo, original } = engine.createMarks();
  let described: HTMLElement[] = [];
  /** The index near which the items were last named. */
  let around = NaN;
  let timer = 0;

  function describe(from: number, to: number): void {
    state.items.slice(from, to).forEach((item, place) => {
      // A list already tells of each item's place, and other elements have roles or
      // names worth keeping.
      if (!item.matches("div,section:not([aria-labelledby])") || original(item, "role") !== null)
        return;
      offer(item, {
        role: "group",
        "aria-roledescription": options.labelSlide,
        "aria-label": describeItem(engine, from + place),
      });
    });
  }

  function describeLater(from: number): void {
    if (from >= state.items.length) return;
    timer = window.setTimeout(() => {
      // Naming a batch during a swipe would make it stutter. A marquee never rests,
      // so it can't wait.
      if (state.isMoving && !options.marquee) return describeLater(from);
      describe(from, from + batch);
      describeLater(from + batch);
    }, pause);
  }

  on("apply", () => {
    offer(element, {
      tabindex: state.track.max > 0 ? "0" : undefined,
      role: element.localName === "div" ? "group" : undefined,
      "aria-roledescription":
        !isTimeline(element) && element.matches("div,ul,ol,section,[role]")
          ? options.labelCarousel
          : undefined,
    });

    clearTimeout(timer);
    for (const item of described) if (item.parentNode !== element) undo(item);
    described = state.items;
    around = NaN;
    if (!isTimeline(element) && state.items.length > reach) describeLater(0);
  });

  on("status", () => {
    const current = engine.detail().index;
    if (isTimeline(element) || Math.abs(current - around) < reach / 2) return;
    around = current;
    describe(Math.max(current - reach, 0), current + reach + 1);
  });

  return () => clearTimeout(timer);
};
