// The keys of a slide show, which work wherever the focus is, unless it is on
// something that has a use for them.

import { hasModifier } from "../../../core/dom/elements.ts";
import type { BuiltInTrait } from "./trait.ts";

const usesKeys =
  "input,select,textarea,[contenteditable],audio,video,dialog,[popover],[data-layout~=tabs i],[tabindex]:not([data-layout~=screen i],[data-layout~=screen i]>*)";

/** How much of a slide that is too tall one press shows. */
const pageShare = 0.8;

/** Scrolls a slide up or down by a page. Returns false if it could go no further. */
function scrollWithin(slide: HTMLElement, direction: number): boolean {
  const before = slide.scrollTop;
  slide.scrollBy({ top: direction * slide.clientHeight * pageShare, behavior: "instant" });
  return slide.scrollTop !== before;
}

export const screen: BuiltInTrait = (reel, engine) => {
  const { element, options, state, listen, on, run } = engine;
  const { offer } = engine.createMarks();
  const isScreen = (): boolean => element.matches("[data-layout~=screen i]");

  function fillsWindow(): boolean {
    const { top, bottom } = element.getBoundingClientRect();
    return top < innerHeight / 2 && bottom > innerHeight / 2;
  }

  /** A slide that is too tall is scrolled through before it is left. */
  function turn(direction: number): void {
    const { item } = reel;
    if (item && scrollWithin(item, direction)) return;
    void (direction > 0 ? reel.next() : reel.prev());
  }

  function isOurs(event: KeyboardEvent): boolean {
    if (!isScreen() || !state.items[0] || options.frozen) return false;
    if (event.defaultPrevented || hasModifier(event) || !fillsWindow()) return false;
    const target = event.composedPath()[0] as Element;
    return !target.closest?.(event.key === " " ? `${usesKeys},button,summary` : usesKeys);
  }

  listen(window, "keydown", (event) => {
    if (!isOurs(event)) return;
    const way = getComputedStyle(element).direction === "rtl" ? -1 : 1;
    const moves: Record<string, () => unknown> = {
      ArrowRight: () => reel.by(way),
      ArrowLeft: () => reel.by(-way),
      ArrowDown: () => turn(1),
      ArrowUp: () => turn(-1),
      PageDown: () => turn(1),
      PageUp: () => turn(-1),
      " ": () => turn(event.shiftKey ? -1 : 1),
      Home: () => reel.to(0),
      End: () => reel.to(state.items.length - 1),
    };
    const move = moves[event.key];
    if (!move) return;
    event.preventDefault();
    run("steer");
    move();
  });

  on("apply", () => {
    if (!isScreen()) return;
    // A slide that scrolls must be reachable by keyboard. All are measured before any is changed,
    // to lay out only once.
    const isTall = state.items.map((item) => item.scrollHeight > item.clientHeight + 1);
    state.items.forEach((item, index) => offer(item, { tabindex: isTall[index] ? 0 : undefined }));
  });
};
