import { targetOf } from "../../core/dom/address.ts";
import { revealInColumn } from "../../core/dom/column.ts";
import { observe } from "../../core/binding/observe.ts";
import { bind, type Controller, type Scope } from "../../core/binding/pattern.ts";

export type Toc = Controller<object>;

interface Entry {
  link: HTMLAnchorElement;
  /** How far its section is from the top of the window. */
  top: number;
}

/** How far down the window a section must have come, to be the one that is being read. */
const readingLine = 0.3;

const isToThisPage = ({ href }: HTMLAnchorElement): boolean =>
  href.split("#")[0] === location.href.split("#")[0];

function entryOf(link: HTMLAnchorElement): Entry[] {
  const box = targetOf(link.hash)?.getClientRects()[0];
  return box ? [{ link, top: box.top }] : [];
}

function entryInView(entries: Entry[]): Entry | undefined {
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  // The last sections may be too short ever to reach the line.
  const line = innerHeight * (isAtEnd ? 1 : readingLine);
  const passed = entries.filter(({ top }) => top < line).toSorted((a, b) => a.top - b.top);
  // The section that the address names wins for as long as its start is in the window.
  const addressed = passed.find(({ link, top }) => link.hash === location.hash && top > -1);
  const first = entries.find(({ top }) => top < innerHeight);
  return addressed ?? (first && first.top > 0 && !isAtEnd ? first : passed.at(-1));
}

function createToc(scope: Scope<object>): object {
  const { element, attributes, listen, onDestroy } = scope;
  let marked: HTMLElement | undefined;

  function mark(): void {
    const links = [...element.querySelectorAll<HTMLAnchorElement>("a[href*='#']")].filter(
      isToThisPage,
    );
    const current = entryInView(links.flatMap(entryOf))?.link;
    for (const link of links)
      attributes.set(link, { "aria-current": link === current && "location" });
    if (current && current !== marked) revealInColumn(current);
    marked = current;
  }

  const resizes = new ResizeObserver(mark);
  resizes.observe(document.body);
  onDestroy(() => resizes.disconnect());
  // Scroll events don't bubble, so only the capture phase hears those of a scrolling box.
  listen(document, "scroll", mark, { capture: true, passive: true });
  listen(window, "hashchange", mark);
  listen(window, "resize", mark);
  observe(
    scope,
    element,
    { subtree: true, childList: true, attributeFilter: ["href", "aria-current"] },
    mark,
  );
  return {};
}

/** Marks the link to the section in view, or returns the controller that the list already has. */
export function toc(element: HTMLElement, options?: object): Toc {
  return bind("toc", {}, createToc, element, options);
}
