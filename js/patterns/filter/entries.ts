// The things in a list that are shown, hidden and moved, and their text.

import { fold } from "../../core/values/fold.ts";
import { candidatesOf } from "../../core/dom/items.ts";
import { controllerOf } from "../../core/binding/key.ts";
import { rowsKey, type Rows } from "../../core/binding/rows.ts";

type Elements = [HTMLElement, ...HTMLElement[]];

/** An item, or several elements that stay together, as a term does with its values. */
export interface Entry {
  elements: Elements;
  /** In a card list, the data behind it. */
  item?: unknown;
  /** Its text, folded, once a search has needed it. */
  text?: string;
  /** Whether the page shows it now. It is kept here because asking the page is slower. */
  isShown: boolean;
  /** Marks it while a new selection is being shown. A flag is faster than a set. */
  isWanted: boolean;
}

const entryOf = (elements: Elements, item?: unknown): Entry => ({
  elements,
  item,
  text: undefined,
  isShown: !elements[0].hidden,
  isWanted: false,
});

/** The elements whose children are the entries. */
export const holdersOf = (list: HTMLElement): HTMLElement[] =>
  list instanceof HTMLTableElement ? [...list.tBodies] : [list];

export const rowsOf = (holder: Element | undefined): Rows | undefined =>
  (controllerOf(holder, "card-list") as { [rowsKey]?: Rows } | undefined)?.[rowsKey];

const isElement = (node: Node): node is HTMLElement => node instanceof HTMLElement;
const hasAny = (elements: HTMLElement[]): elements is Elements => elements.length > 0;

function entriesOfRows(rows: ReturnType<Rows["list"]>): Entry[] {
  const entries: Entry[] = [];
  for (const { nodes, item } of rows) {
    const elements = nodes.filter(isElement);
    if (hasAny(elements)) entries.push(entryOf(elements, item));
  }
  return entries;
}

function entriesOfChildren(holder: HTMLElement): Entry[] {
  const entries: Entry[] = [];
  for (const child of candidatesOf(holder)) {
    const { localName } = child;
    const term = localName === "dd" && entries.at(-1);
    const isHeading = localName === "tr" ? !child.querySelector("td") : localName === "legend";
    if (term) term.elements.push(child);
    else if (!isHeading) entries.push(entryOf([child]));
  }
  return entries;
}

/** A card list's entries come in the order of its data, and any other list's in the order of the page. */
export function entriesIn(holder: HTMLElement): Entry[] {
  const rows = rowsOf(holder)?.list() ?? [];
  return rows.length > 0 ? entriesOfRows(rows) : entriesOfChildren(holder);
}

export function textOf(entry: Entry): string {
  entry.text ??= fold(entry.elements.map(wordsIn).join(" "));
  return entry.text;
}

/** These may start or end in the middle of a word. */
const withinWords = "b,i,em,strong,span,sub,sup,wbr";

/** An element's text, with a space between cells and blocks, whose markup may have none. */
function wordsIn(node: Element): string {
  if (!node.querySelector(`:not(${withinWords})`)) return node.textContent;
  let words = "";
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.nodeName === "#text") words += child.nodeValue;
    else if (child instanceof Element && !child.matches("script,style"))
      words += child.matches(withinWords) ? wordsIn(child) : ` ${wordsIn(child)} `;
  }
  return words;
}
