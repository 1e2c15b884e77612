import { hasModifier } from "../../../core/dom.ts";
import type { Engine } from "../engine.ts";
import { indexOfSlot, slack, slotsNear, spanOf } from "../geometry.ts";
import type { Reel } from "../types.ts";
import type { BuiltInTrait } from "./trait.ts";

/** Arrow keys, Home and End, for the reel and for its bar. Keys pressed inside an item are the item's. */
export function bindKeys(reel: Reel, { element, options, state, listen, run }: Engine, holder: HTMLElement): void {
  listen(holder, "keydown", (event) => {
    const { isVertical, sign } = state.axis;
    const arrows = isVertical ? ["ArrowUp", "ArrowDown"] : ["ArrowLeft", "ArrowRight"];
    const moves = [...(sign > 0 ? [reel.prev, reel.next] : [reel.next, reel.prev]), () => reel.to(0), () => reel.to(state.items.length - 1)];
    const move = moves[[...arrows, "Home", "End"].indexOf(event.key)];
    const isOurs = holder !== element || event.target === element;
    if (!move || !isOurs || hasModifier(event) || event.defaultPrevented || !state.track.max) return;
    // Also when frozen, or the browser would scroll it.
    event.preventDefault();
    if (options.frozen) return;
    const wasOnDot = (event.target as HTMLElement).dataset.part === "dot";
    element.scrollIntoView({ block: "nearest", inline: "nearest" });
    run("steer");
    void move();
    if (wasOnDot) holder.querySelector<HTMLElement>("[aria-current]")?.focus();
  });
}

export const keys: BuiltInTrait = (reel, engine) => {
  const { element, options, state, listen } = engine;
  bindKeys(reel, engine, element);

  // The browser would scroll only as far as the link, and then snap away from it.
  listen(element, "focusin", (event) => {
    const target = event.target as Element;
    const index = target.matches(":focus-visible") ? reel.indexOf(target) : -1;
    if (index < 0) return;
    const { track, position } = state;
    const isInFullView = (slot: number): boolean => {
      const { start, size } = spanOf(track, slot);
      return indexOfSlot(track, slot) === index && start > position - slack && start + size < position + track.view + slack;
    };
    const isShown = index === reel.index ? !state.isMoving : !options.effect && slotsNear(track, position).some(isInFullView);
    if (!isShown) void reel.to(index, { duration: 0 });
  });
};
