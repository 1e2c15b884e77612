// Hides and moves the entries of a list, and can put them back.

import { expectChanges } from "../../core/bulk.ts";
import { longestRise } from "../../core/sequence.ts";
import { entriesIn, rowsOf, type Entry } from "./entries.ts";

export interface Arrangement {
  /** Reads the page again. The entries come in the author's order, without those that the author has hidden. */
  read(this: void, isFresh: boolean): Entry[];
  /** Shows these in this order, and hides the rest. */
  show(this: void, entries: Entry[]): void;
  undo(this: void): void;
}

/** Moves as few as it can. Those that are hidden may lie anywhere. */
function putInOrder(holder: HTMLElement, elements: HTMLElement[]): boolean {
  const places = new Map<Element, number>();
  for (let child = holder.firstElementChild; child; child = child.nextElementSibling) places.set(child, places.size);
  const order = elements.map((element) => places.get(element)!);
  if (order.every((place, index) => index === 0 || place > order[index - 1]!)) return false;
  const staying = longestRise(order);
  expectChanges(elements.length - staying.size);
  const focused = document.activeElement as HTMLElement | null;
  let next = elements[order.indexOf(order.reduce((a, b) => Math.max(a, b)))]!.nextSibling;
  // It is quicker, and a frame or a video goes on as it was.
  const move = "moveBefore" in holder ? "moveBefore" : "insertBefore";
  for (let index = elements.length - 1; index >= 0; index--) {
    if (!staying.has(index)) holder[move](elements[index]!, next);
    next = elements[index]!;
  }
  if (focused !== document.activeElement && holder.contains(focused)) focused!.focus({ preventScroll: true });
  return true;
}

/** The author's order, with each new entry after the one that it follows in the page. */
function merge(before: Entry[], now: Entry[]): Entry[] {
  const places = new Map(before.map(({ elements }, place) => [elements[0], place]));
  const lastKnown = now.findLastIndex(({ elements }) => places.has(elements[0]));
  let place = -1;
  const keyed = now.map((entry, index) => ({ entry, key: index > lastKnown ? before.length : (place = places.get(entry.elements[0]) ?? place) }));
  return keyed.toSorted((a, b) => a.key - b.key).map(({ entry }) => entry);
}

export function createArrangement(holder: HTMLElement): Arrangement {
  const hidden = new WeakSet<HTMLElement>();
  let all: Entry[] = [];
  let open: Entry[] = [];
  let hasMoved = false;
  let last: HTMLElement | undefined;

  function read(isFresh: boolean): Entry[] {
    const found = entriesIn(holder);
    if (isFresh) hasMoved = false;
    all = hasMoved && !rowsOf(holder) ? merge(all, found) : found;
    return (open = all.filter(({ elements }) => !elements[0]!.hidden || hidden.has(elements[0]!)));
  }

  function show(entries: Entry[]): void {
    const shown = new Set(entries);
    const changing = open.flatMap((entry) => entry.elements.filter((element) => (shown.has(entry) ? element.hidden && hidden.delete(element) : !element.hidden && hidden.add(element))));
    // In a long list, even a few changes cost more than restyling the page.
    expectChanges(changing.length * Math.ceil(open.length / 100));
    for (const element of changing) element.hidden = !element.hidden;
    const elements = entries.flatMap((entry) => entry.elements);
    hasMoved = putInOrder(holder, elements) || hasMoved;
    // The stylesheet looks only so far for a timeline's last entry.
    last?.removeAttribute("data-pw-last");
    last = shown.size < open.length ? elements.at(-1) : undefined;
    last?.setAttribute("data-pw-last", "");
  }

  function undo(): void {
    show(read(false));
    if (hasMoved) putInOrder(holder, all.flatMap((entry) => entry.elements));
  }

  return { read, show, undo };
}
