/**
 * Scrolls a sticky column until this link in it shows. scrollIntoView() would move the page too.
 */
export function revealInColumn(link: Element | null): void {
  const column = link?.closest("[data-sticky]");
  if (!link || !column) return;
  const outer = column.getBoundingClientRect();
  const inner = link.getBoundingClientRect();
  const bottom = Math.min(outer.bottom, innerHeight);
  if (inner.top < outer.top || inner.bottom > bottom)
    column.scrollTop += inner.top - (outer.top + bottom) / 2;
}
