// Puts some of an element's children in a given order.

import { expectChanges } from "../../core/dom/bulk.ts";
import { longestRise } from "../../core/values/sequence.ts";

function isInOrder(holder: HTMLElement, elements: HTMLElement[]): boolean {
  let met = 0;
  let child = holder.firstElementChild;
  while (child && met < elements.length) {
    if (child === elements[met]) met++;
    child = child.nextElementSibling;
  }
  return met === elements.length;
}

/** Each element's index among the holder's children, or -1 if the page has taken it out. */
function placesOf(holder: HTMLElement, elements: HTMLElement[]): number[] {
  const places = new Map<Element, number>();
  for (let child = holder.firstElementChild; child; child = child.nextElementSibling)
    places.set(child, places.size);
  return elements.map((element) => places.get(element) ?? -1);
}

/** Moves as few as it can, and returns whether it moved any. Other children may end up anywhere. */
export function putInOrder(holder: HTMLElement, elements: HTMLElement[]): boolean {
  if (isInOrder(holder, elements)) return false;
  const places = placesOf(holder, elements);
  const staying = longestRise(places);
  expectChanges(elements.length - staying.size);

  const focused = document.activeElement as HTMLElement | null;
  // moveBefore() is quicker, and a frame or a video goes on as it was.
  const move = "moveBefore" in holder ? "moveBefore" : "insertBefore";
  const lastPlace = places.reduce((a, b) => Math.max(a, b));
  let next: Node | null = holder.children[lastPlace]?.nextSibling ?? null;
  elements.toReversed().forEach((element, fromEnd) => {
    if (!staying.has(elements.length - 1 - fromEnd)) holder[move](element, next);
    next = element;
  });
  // insertBefore() takes the focus from what it moves.
  if (focused && focused !== document.activeElement && holder.contains(focused))
    focused.focus({ preventScroll: true });
  return true;
}
