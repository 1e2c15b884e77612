// Keeps the reader's place while rows come and go. Safari has no scroll anchoring, and no browser follows an end.

/** A reader who is within so many pixels of the end counts as being at it. */
const slack = 8;

function scrollerOf(list: Element): Element {
  for (let box: Element | null = list; box && box !== document.body; box = box.parentElement) {
    const { overflowY, maxHeight } = getComputedStyle(box);
    if (
      /auto|scroll/.test(overflowY) &&
      (box.scrollHeight > box.clientHeight || maxHeight !== "none")
    )
      return box;
  }
  return document.documentElement;
}

/** Call it before a change. Returns the function to call after it. */
export function keepPlace(list: Element, follows: boolean, isFirst: boolean): () => void {
  const scroller = scrollerOf(list);
  const view = (): { top: number; bottom: number } =>
    scroller === document.documentElement
      ? { top: 0, bottom: innerHeight }
      : scroller.getBoundingClientRect();
  /** How much of the list lies below the view. */
  const beyond = (): number =>
    scroller === list
      ? list.scrollHeight - list.clientHeight - list.scrollTop
      : list.getBoundingClientRect().bottom - view().bottom;
  const scrollBy = (top: number): void =>
    (scroller === document.documentElement ? window : scroller).scrollBy({
      top,
      behavior: "instant",
    });
  if (follows && (isFirst || beyond() < slack))
    return () => scrollBy(Math.max(Math.ceil(beyond()), 0));

  const { top } = view();
  // With the start in view, the reader wants to see what is new there.
  const isPastStart =
    scroller === list ? list.scrollTop > 0 : list.getBoundingClientRect().top < top;
  const row =
    isPastStart &&
    [...list.children].find((child) => child.getBoundingClientRect().bottom > top + 1);
  if (!row) return () => {};
  const before = row.getBoundingClientRect().top;
  return () => {
    if (row.isConnected) scrollBy(row.getBoundingClientRect().top - before);
  };
}
