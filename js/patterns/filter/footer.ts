// What follows the list: its pages, a word when nothing matches, and what a screen reader is told.

import { isPart, part, removePart, setAttributes } from "../../core/dom/elements.ts";
import { fill, type FilterSettings } from "./settings.ts";

export interface Footer {
  draw(this: void, page: number, pageCount: number, isEmpty: boolean): void;
  say(this: void, news: string): void;
  isLost(this: void): boolean;
  remove(this: void): void;
}

/** The first, the last and those around the present one. A zero is a gap. */
function pagesAround(page: number, count: number): number[] {
  const middle = Math.min(Math.max(page, 4), count - 3);
  const wanted =
    count < 8
      ? Array.from({ length: count }, (_, index) => index + 1)
      : [1, 2, middle - 1, middle, middle + 1, count - 1, count];
  return wanted.map((each, place) =>
    (place === 1 && wanted[2]! > 3) || (place === 5 && wanted[4]! < count - 2) ? 0 : each,
  );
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

  /** Each keeps its element, and so the focus. */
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
    const wanted = [
      button("prev", labelPrev, page - 1, { "aria-disabled": page === 1 && "true" }),
      ...pagesAround(page, count).map((each) =>
        each
          ? button(`${each}`, `${each}`, each, {
              "aria-label": fill(labelPage, { page: each }),
              "aria-current": each === page && "page",
            })
          : Object.assign(document.createElement("span"), { textContent: "…" }),
      ),
      button("next", labelNext, page + 1, { "aria-disabled": page === count && "true" }),
    ];
    pages.setAttribute("aria-label", labelPages);
    for (const child of Array.from(pages.children))
      if (!wanted.includes(child as HTMLElement)) child.remove();
    for (const [place, child] of wanted.entries())
      if (pages.children[place] !== child) pages.insertBefore(child, pages.children[place] ?? null);
  }

  function draw(page: number, pageCount: number, isEmpty: boolean): void {
    nothing.textContent = labels().labelNoMatch;
    nothing.hidden = !isEmpty;
    pages.hidden = pageCount < 2;
    if (pageCount > 1) drawPages(page, pageCount);
    footer.toggleAttribute("data-pw-quiet", !isEmpty && pageCount < 2);
    if (!footer.parentNode) list.after(footer);
  }

  // A snapshot of the page, as Turbo keeps, brings an old one back.
  if (list.nextElementSibling?.matches("[data-part=results]")) list.nextElementSibling.remove();
  footer.append(nothing, pages, status);
  pages.addEventListener(
    "click",
    ({ target }) =>
      target instanceof HTMLButtonElement &&
      !target.hasAttribute("aria-disabled") &&
      turnTo(Number(target.value)),
    { capture: true },
  );
  return {
    draw,
    say: (news) => (status.textContent = news),
    isLost: () => !isPart(footer) || footer.parentNode !== list.parentNode,
    remove: () => removePart(footer),
  };
}
