// Keeps a live list's message in view. `position: sticky` does so in most lists, but it can't leave
// a grid's cell, or a table that may scroll sideways, and it knows nothing of a sticky header.

import { scrollerOf } from "./place.ts";

/** The top of what can be seen of a scrolling box, below whatever sticks there. */
function clearTopOf(scroller: Element): number {
  const edge = scroller === document.documentElement ? 0 : scroller.getBoundingClientRect().top;
  return edge + (Number.parseFloat(getComputedStyle(scroller).scrollPaddingTop) || 0);
}

/** Moves the message down as far as it takes, but never out of its list. */
export function bringIntoView(message: HTMLElement, list: Element): void {
  message.style.translate = "";
  const { top, bottom } = message.getBoundingClientRect();
  const wanted = Math.max(clearTopOf(document.documentElement), clearTopOf(scrollerOf(list)));
  const distance = Math.min(wanted - top, list.getBoundingClientRect().bottom - bottom);
  if (distance > 0) message.style.translate = `0 ${distance}px`;
}
