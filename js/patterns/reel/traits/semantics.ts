import { describeItem, isTimeline, type BuiltInTrait } from "./trait.ts";

/** In a long reel, items are named when the current one comes within so many of them. */
const reach = 20;

/** The roles and names of the W3C carousel pattern, wherever the author's markup has none of its own. */
export const semantics: BuiltInTrait = (_, engine) => {
  const { element, options, state, on } = engine;
  const { offer, undo } = engine.createMarks();
  let described = new Set<HTMLElement>();
  /** The index near which the items were last named. */
  let around = NaN;

  on("apply", () => {
    const scrolls = state.track.max > 0;
    offer(element, {
      tabindex: scrolls ? "0" : undefined,
      role: element.localName === "div" ? "group" : undefined,
      "aria-roledescription": !isTimeline(element) && element.matches("div,ul,ol,section,[role]") ? options.labelCarousel : undefined,
    });

    for (const item of described) if (item.parentNode !== element) undo(item);
    described = new Set([...described].filter((item) => item.parentNode === element));
    around = NaN;
  });

  on("status", () => {
    const current = engine.detail().index;
    if (isTimeline(element) || Math.abs(current - around) < reach / 2) return;
    around = current;
    state.items.forEach((item, index) => {
      const isDescribed = described.has(item) && item.getAttribute("role") === "group";
      // A list already tells of each item's place, and other elements have roles worth keeping.
      if (!isDescribed && (Math.abs(index - current) > reach || item.localName !== "div" || item.hasAttribute("role"))) return;
      offer(item, { role: "group", "aria-roledescription": options.labelSlide, "aria-label": describeItem(engine, index) });
      described.add(item);
    });
  });
};
