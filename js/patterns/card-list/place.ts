// Keeps the reader's place while rows come and go. Safari has no scroll anchoring, and no browser follows an end.

/** A reader who is within so many pixels of the end counts as being at it. */
const slack = 8;

export function scrollerOf(list: Element): Element {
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

export interface Place {
  /** The index of the row that the reader is at, or -1 if the view is held to no row. */
  row: number;
  /** Call it after the change, with the number of rows that have gone from the start. */
  restore(this: void, dropped?: number): void;
}

const elementIn = (nodes: Node[] | undefined): Element | undefined =>
  nodes?.find((node) => node instanceof Element);

/** Call it before a change. `rows` gives the nodes of each row. */
export function keepPlace(
  list: Element,
  rows: () => Node[][],
  follows: boolean,
  isFirst: boolean,
): Place {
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
    return { row: -1, restore: () => scrollBy(Math.max(Math.ceil(beyond()), 0)) };

  const { top, bottom } = view();
  function isInView(node: Node): boolean {
    const box = node instanceof Element && node.getBoundingClientRect();
    return box && box.height > 0 && box.bottom > top + 1 && box.top < bottom;
  }

  // With the start in view, the reader wants to see what is new there. A log has its news at the end.
  const isPastStart =
    scroller === list ? list.scrollTop > 0 : list.getBoundingClientRect().top < top;
  const old = follows || isPastStart ? rows() : [];
  const row = old.findIndex((nodes) => nodes.some(isInView));
  const element = elementIn(old[row]);
  if (!element) return { row, restore() {} };
  const before = element.getBoundingClientRect().top;

  function restore(dropped = 0): void {
    // Rows that were built ahead are replaced at the first change.
    const now = element?.isConnected ? element : elementIn(rows()[row - dropped]);
    if (now) scrollBy(now.getBoundingClientRect().top - before);
  }

  return { row, restore };
}
