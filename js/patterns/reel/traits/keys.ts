import { hasModifier } from "../../../core/dom/elements.ts";
import type { Engine } from "../engine.ts";
import type { Reel } from "../types.ts";
import type { BuiltInTrait } from "./trait.ts";

/**
 * Arrow keys, Home and End, for the reel and for its bar. Keys pressed inside an item
 * are the item's.
 */
export function bindKeys(
  reel: Reel,
  { element, options, state, listen, run }: Engine,
  holder: HTMLElement,
): void {
  listen(holder, "keydown", (event) => {
    const { isVertical, sign } = state.axis;
    const moves: Record<string, () => Promise<void>> = {
      [isVertical ? "ArrowUp" : "ArrowLeft"]: sign > 0 ? reel.prev : reel.next,
      [isVertical ? "ArrowDown" : "ArrowRight"]: sign > 0 ? reel.next : reel.prev,
      Home: () => reel.to(0),
      End: () => reel.to(state.items.length - 1),
    };
    const move = moves[event.key];
    const isOurs = holder !== element || event.target === element;
    if (!move || !isOurs || hasModifier(event) || event.defaultPrevented || !state.track.max)
      return;
    // The key is taken even from a frozen reel, which the browser would otherwise scroll.
    event.preventDefault();
    if (options.frozen) return;
    const wasOnDot = (event.target as HTMLElement).dataset.part === "dot";
    element.scrollIntoView({ block: "nearest", inline: "nearest" });
    run("steer");
    void move();
    if (wasOnDot) holder.querySelector<HTMLElement>("[aria-current]")?.focus();
  });
}

export const keys: BuiltInTrait = (reel, engine) => bindKeys(reel, engine, engine.element);
