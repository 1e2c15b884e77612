import { attributeEdits } from "../../core/edits.ts";
import { describeItem, isTimeline, type BuiltInTrait } from "./trait.ts";

/** The roles and names of the W3C carousel pattern, wherever the author's markup has none of its own. */
export const semantics: BuiltInTrait = (_, engine) => {
  const { element, options, state, on } = engine;
  const { set, undo } = attributeEdits();
  let described: HTMLElement[] = [];
  /** Names that are ours to keep up to date. */
  const ours = new WeakMap<Element, Set<string>>();

  function offer(target: HTMLElement, values: Record<string, string | undefined>): void {
    const names = ours.get(target) ?? new Set(Object.keys(values).filter((name) => !target.hasAttribute(name)));
    ours.set(target, names);
    for (const name of names) set(target, { [name]: values[name] });
  }

  on("measured", () => {
    const scrolls = state.track.max > 0;
    const isCarousel = !isTimeline(element);
    offer(element, {
      tabindex: scrolls ? "0" : undefined,
      role: element.localName === "div" ? "group" : undefined,
      "aria-roledescription": isCarousel && element.matches("div,ul,ol,section,[role]") ? options.labelCarousel : undefined,
    });

    for (const item of described) if (item.parentNode !== element) undo(item);
    // A list already tells of each item's place, and other elements have roles worth keeping.
    described = state.items.filter((item, index) => {
      if (!isCarousel || item.localName !== "div" || (item.hasAttribute("role") && !ours.has(item))) return false;
      offer(item, { role: "group", "aria-roledescription": options.labelSlide, "aria-label": describeItem(engine, index) });
      return true;
    });
  });

  return () => undo();
};
