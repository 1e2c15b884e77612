// Hides and moves the entries of a list, and can put them back.

import { expectChanges } from "../../core/dom/bulk.ts";
import { entriesIn, rowsOf, type Entry } from "./entries.ts";
import { putInOrder } from "./move.ts";

export interface Arrangement {
  /** Reads the page again. The entries come in the author's order, without those that the author has hidden. */
  read(this: void, isInAuthorsOrder: boolean): Entry[];
  /** Shows these in this order, and hides the rest. */
  show(this: void, entries: Entry[]): void;
  undo(this: void): void;
}

/** These loops are several times as fast as flatMap. */
function elementsOf(entries: Entry[]): HTMLElement[] {
  const elements: HTMLElement[] = [];
  for (const entry of entries) for (const element of entry.elements) elements.push(element);
  return elements;
}

/** How many steps Chromium's search for a list item's box would take. It grows as the square of each hidden run. */
function searchSteps(holder: HTMLElement): number {
  let run = 0;
  let steps = 0;
  for (let child = holder.firstElementChild; child; child = child.nextElementSibling) {
    run = (child as HTMLElement).hidden ? run + 1 : 0;
    steps += run;
  }
  return steps;
}

/**
 * When Chromium hides a list item, it searches back through the hidden items before it: 12 s for a run of 10,000.
 * It doesn't when the whole list is hidden. So we hide the list for one restyle, with no layout that could move the reader.
 */
function avoidSlowHiding(holder: HTMLElement): void {
  if (holder.hidden || !holder.matches("ul,ol,menu") || searchSteps(holder) < 1e6) return;
  holder.hidden = true;
  getComputedStyle(holder).getPropertyValue("display");
  holder.hidden = false;
}

/** Gives back the author's order after a sort has moved entries. A new entry stays after the one that it follows now. */
function inAuthorsOrder(before: Entry[], now: Entry[]): Entry[] {
  const places = new Map(before.map(({ elements }, place) => [elements[0], place]));
  const lastKnown = now.findLastIndex(({ elements }) => places.has(elements[0]));
  let place = -1;
  const keyed = now.map((entry, index) => {
    place = places.get(entry.elements[0]) ?? place;
    // Entries that were added at the end belong at the end.
    return { entry, key: index > lastKnown ? before.length : place };
  });
  return keyed.toSorted((a, b) => a.key - b.key).map(({ entry }) => entry);
}

export function createArrangement(holder: HTMLElement): Arrangement {
  const hiddenByUs = new WeakSet<HTMLElement>();
  let all: Entry[] = [];
  /** All but those that the author has hidden. */
  let available: Entry[] = [];
  let hasMoved = false;
  let last: HTMLElement | undefined;

  function read(isInAuthorsOrder: boolean): Entry[] {
    const found = entriesIn(holder);
    if (isInAuthorsOrder) hasMoved = false;
    all = hasMoved && !rowsOf(holder) ? inAuthorsOrder(all, found) : found;
    available = all.filter(({ isShown, elements }) => isShown || hiddenByUs.has(elements[0]));
    return available;
  }

  /** Notes what is about to be hidden or shown, and returns whether it must change. The author's hidden stays. */
  function planToggle(element: HTMLElement, isWanted: boolean): boolean {
    if (isWanted) return Boolean(element.hidden) && hiddenByUs.delete(element);
    if (element.hidden) return false;
    hiddenByUs.add(element);
    return true;
  }

  /** The elements to hide or show, so that only these entries are seen. */
  function planToggles(wanted: Entry[]): HTMLElement[] {
    const changing: HTMLElement[] = [];
    for (const entry of wanted) entry.isWanted = true;
    for (const entry of available) {
      const { isWanted, isShown, elements } = entry;
      // An entry of several elements may have gained one that is not hidden yet.
      if (isWanted !== isShown || elements.length > 1) {
        for (const element of elements) if (planToggle(element, isWanted)) changing.push(element);
      }
      entry.isShown = isWanted;
      entry.isWanted = false;
    }
    return changing;
  }

  /** The stylesheet can see past only a few hidden entries, so it is told which ends a timeline. */
  function markLast(element: HTMLElement | undefined): void {
    last?.removeAttribute("data-pw-last");
    last = element;
    last?.setAttribute("data-pw-last", "");
  }

  function show(entries: Entry[]): void {
    const changing = planToggles(entries);
    // Each change costs more in a long list, so it counts once for every hundred entries.
    expectChanges(changing.length * Math.ceil(available.length / 100));
    for (const element of changing) element.hidden = !element.hidden;
    if (changing.length > 200) avoidSlowHiding(holder);
    const elements = elementsOf(entries);
    if (putInOrder(holder, elements)) hasMoved = true;
    markLast(entries.length < available.length ? elements.at(-1) : undefined);
  }

  function undo(): void {
    show(read(false));
    if (hasMoved) putInOrder(holder, elementsOf(all));
  }

  return { read, show, undo };
}
