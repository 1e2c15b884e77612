const ourStyles = ["translate", "inset", "z-index", "animation"];

/**
 * Removes what an earlier run of this script left in the markup. A history cache, such as Turbo's,
 * restores pages with all of that in them.
 */
export function clearSnapshot(element: HTMLElement): void {
  if (!element.hasAttribute("data-overflow")) return;
  if (element.nextElementSibling?.matches("[data-pw-bar='']")) element.nextElementSibling.remove();
  if (element.previousElementSibling?.matches("[data-pw-bar=before]"))
    element.previousElementSibling.remove();
  for (const item of Array.from(element.children) as HTMLElement[]) {
    if (item.dataset.part === "rail") item.remove();
    if (element.hasAttribute("data-pw-rail"))
      for (const name of ourStyles) item.style.removeProperty(name);
    for (const name of ["data-current", "data-pw-look", "data-pw-shifted"])
      item.removeAttribute(name);
  }
  element.removeAttribute("data-pw-sheet");
  // WebKit has already snapped to a stop of the old rail, so the offset is not the reader's.
  if (element.hasAttribute("data-pw-rail"))
    element.scrollTo({ top: 0, left: 0, behavior: "instant" });
}
