// Hides and moves the entries of a list, and can put them back.

import { expectChanges } from "../../core/dom/bulk.ts";
import { longestRise } from "../../core/dom/sequence.ts";
import { entriesIn, rowsOf, type Entry } from "./entries.ts";

export interface Arrangement {
  /** Reads the page again. The entries come in the author's order, without those that the author has hidden. */
  read(this: void, isFresh: boolean): Entry[];
  /** Shows these in this order, and hides the rest. */
  show(this: void, entries: Entry[]): void;
  undo(this: void): void;
}

/** Several times as fast as flatMap. */
function elementsOf(entries: Entry[]): HTMLElement[] {
  const elements: HTMLElement[] = [];
  for (const entry of entries) for (const element of entry.elements) elements.push(element);
  return elements;
}

/**
 * As Chromium takes away a list item's box, it searches back through the hidden items before it: 12 s for a run of 10,000.
 * It needn't when the whole list goes, and so that is hidden for a moment, with no layout that could move the reader.
 */
function avoidSlowHiding(holder: HTMLElement): void {
  if (holder.hidden || !holder.matches("ul,ol,menu")) return;
  let [run, steps] = [0, 0];
  for (let child = holder.firstElementChild; child; child = child.nextElementSibling) {
    run = (child as HTMLElement).hidden ? run + 1 : 0;
    steps += run;
  }
  if (steps < 1e6) return;
  holder.hidden = true;
  getComputedStyle(holder).getPropertyValue("display");
  holder.hidden = false;
}

function isInOrder(holder: HTMLElement, elements: HTMLElement[]): boolean {
  let met = 0;
  for (
    let child = holder.firstElementChild;
    child && met < elements.length;
    child = child.nextElementSibling
  )
    if (child === elements[met]) met++;
  return met === elements.length;
}

/** Moves as few as it can. Those that are hidden may lie anywhere. */
function putInOrder(holder: HTMLElement, elements: HTMLElement[]): boolean {
  if (isInOrder(holder, elements)) return false;
  const places = new Map<Element, number>();
  for (let child = holder.firstElementChild; child; child = child.nextElementSibling)
    places.set(child, places.size);
  const order = elements.map((element) => places.get(element)!);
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
  if (focused !== document.activeElement && holder.contains(focused))
    focused!.focus({ preventScroll: true });
  return true;
}

/** The author's order, with each new entry after the one that it follows in the page. */
function merge(before: Entry[], now: Entry[]): Entry[] {
  const places = new Map(before.map(({ elements }, place) => [elements[0], place]));
  const lastKnown = now.findLastIndex(({ elements }) => places.has(elements[0]));
  let place = -1;
  const keyed = now.map((entry, index) => ({
    entry,
    key: index > lastKnown ? before.length : (place = places.get(entry.elements[0]) ?? place),
  }));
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
    return (open = all.filter(({ isShown, elements }) => isShown || hidden.has(elements[0]!)));
  }

  function show(entries: Entry[]): void {
    const changing: HTMLElement[] = [];
    for (const entry of entries) entry.isWanted = true;
    for (const entry of open) {
      const { isWanted, isShown, elements } = entry;
      // An entry of several elements may have gained one.
      if (isWanted !== isShown || elements[1]) {
        for (const element of elements)
          if (
            isWanted
              ? element.hidden && hidden.delete(element)
              : !element.hidden && hidden.add(element)
          )
            changing.push(element);
      }
      entry.isShown = isWanted;
      entry.isWanted = false;
    }
    // In a long list, even a few changes cost more than restyling the page.
    expectChanges(changing.length * Math.ceil(open.length / 100));
    for (const element of changing) element.hidden = !element.hidden;
    if (changing.length > 200) avoidSlowHiding(holder);
    const elements = elementsOf(entries);
    hasMoved = putInOrder(holder, elements) || hasMoved;
    // The stylesheet looks only so far for a timeline's last entry.
    last?.removeAttribute("data-pw-last");
    last = entries.length < open.length ? elements.at(-1) : undefined;
    last?.setAttribute("data-pw-last", "");
  }

  function undo(): void {
    show(read(false));
    if (hasMoved) putInOrder(holder, elementsOf(all));
  }

  return { read, show, undo };
}
