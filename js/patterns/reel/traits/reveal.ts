// Brings the item with the focus, or with a link's target, fully into view.
// The browser alone scrolls only as far as it must, and not at all to an item that an effect pins.

import { targetOf } from "../../../core/dom/address.ts";
import { indexOfSlot, slack, slotsNear, spanOf } from "../geometry.ts";
import type { BuiltInTrait } from "./trait.ts";

export const reveal: BuiltInTrait = (reel, { element, options, state, listen, on }) => {
  let awaitsTarget = location.hash !== "";

  function isInFullView(index: number): boolean {
    const { track, position } = state;
    return slotsNear(track, position).some((slot) => {
      const { start, size } = spanOf(track, slot);
      return (
        indexOfSlot(track, slot) === index &&
        start > position - slack &&
        start + size < position + track.view + slack
      );
    });
  }

  function showTarget(): void {
    const index = reel.indexOf(targetOf(location.hash));
    if (index < 0) return;
    awaitsTarget = false;
    void reel.to(index, { duration: 0 });
  }

  listen(element, "focusin", (event) => {
    const target = event.target as Element;
    const index = target.matches(":focus-visible") ? reel.indexOf(target) : -1;
    const isShown = index === reel.index ? !state.isMoving : !options.effect && isInFullView(index);
    if (index >= 0 && !isShown) void reel.to(index, { duration: 0 });
  });

  listen(window, "hashchange", showTarget);
  // A link to the page's present address sends no hashchange event, so its click is followed.
  listen(
    window,
    "click",
    (event) => {
      const link = (event.target as Element).closest?.<HTMLAnchorElement>("a[href]");
      if (link?.href === location.href) setTimeout(showTarget);
    },
    { capture: true },
  );
  // The item may come later, from a card list.
  on("apply", () => {
    if (awaitsTarget && element.contains(targetOf(location.hash))) queueMicrotask(showTarget);
  });
};
