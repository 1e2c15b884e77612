// What follows the list: its pages, a word when nothing matches, and what a screen reader is told.

import { isPart, part, removePart, setAttributes } from "../../core/dom/elements.ts";
import { gap, pagesAround } from "./paging.ts";
import { fill, type FilterSettings } from "./settings.ts";

export interface Footer {
  draw(this: void, page: number, pageCount: number, isEmpty: boolean): void;
  /** Tells a screen reader. */
  say(this: void, news: string): void;
  /** Whether the page has taken the footer away, or moved the list from it. */
  isLost(this: void): boolean;
  remove(this: void): void;
}

/** Gives a parent these children, and moves none that is in place, because a move would lose the focus. */
function setChildren(parent: Element, wanted: Element[]): void {
  for (const child of Array.from(parent.children)) if (!wanted.includes(child)) child.remove();
  for (const [place, child] of wanted.entries()) {
    const present = parent.children.item(place);
    if (present !== child) parent.insertBefore(child, present);
  }
}

export function createFooter(
  list: HTMLElement,
  labels: () => FilterSettings,
  turnTo: (page: number) => void,
): Footer {
  const footer = part(list.localName === "li" ? "li" : "div", "results");
  const nothing = part("p", "nothing");
  const pages = part("nav", "pages", { "data-layout": "pagination" });
  const status = part("span", "status", { role: "status" });
  const buttons = new Map<string, HTMLButtonElement>();

  /** A button is made once for each key and then reused, so that it keeps the focus. */
  function button(
    key: string,
    text: string,
    page: number,
    attributes: Record<string, string | false>,
  ): HTMLButtonElement {
    const made = buttons.get(key) ?? document.createElement("button");
    buttons.set(key, made);
    made.textContent = text;
    return setAttributes(made, { type: "button", value: page, ...attributes });
  }

  function drawPages(page: number, count: number): void {
    const { labelPages, labelPage, labelPrev, labelNext } = labels();
    const numbered = pagesAround(page, count).map((each) => {
      if (each === gap) return Object.assign(document.createElement("span"), { textContent: gap });
      return button(`${each}`, `${each}`, each, {
        "aria-label": fill(labelPage, { page: each }),
        "aria-current": each === page && "page",
      });
    });
    pages.setAttribute("aria-label", labelPages);
    setChildren(pages, [
      button("prev", labelPrev, page - 1, { "aria-disabled": page === 1 && "true" }),
      ...numbered,
      button("next", labelNext, page + 1, { "aria-disabled": page === count && "true" }),
    ]);
  }

  function followPress({ target }: Event): void {
    if (target instanceof HTMLButtonElement && !target.hasAttribute("aria-disabled"))
      turnTo(Number(target.value));
  }

  function say(news: string): void {
    status.textContent = news;
  }

  function draw(page: number, pageCount: number, isEmpty: boolean): void {
    nothing.textContent = labels().labelNoMatch;
    nothing.hidden = !isEmpty;
    pages.hidden = pageCount < 2;
    if (pageCount > 1) drawPages(page, pageCount);
    footer.toggleAttribute("data-pw-quiet", !isEmpty && pageCount < 2);
    if (!footer.parentNode) list.after(footer);
  }

  // A page that is restored from a snapshot, as by Turbo, still has its old footer.
  if (list.nextElementSibling?.matches("[data-part=results]")) list.nextElementSibling.remove();
  footer.append(nothing, pages, status);
  pages.addEventListener("click", followPress, { capture: true });
  return {
    draw,
    say,
    isLost: () => !isPart(footer) || footer.parentNode !== list.parentNode,
    remove: () => removePart(footer),
  };
}
