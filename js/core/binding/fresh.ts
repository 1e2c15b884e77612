// One timer and one observer serve every formatted value on the page, and stop when
// the last one goes.

/** The milliseconds between two redraws of a text such as “3 minutes ago”. */
const tick = 20_000;

/** Attributes that an element takes from its ancestors. */
const inherited = ["lang", "data-time-zone", "data-currency"];

/** For each element, the function that draws it again. */
const drawers = /* @__PURE__ */ new Map<Node | null, (isTick?: boolean) => void>();
let timer = 0;
let observer: MutationObserver | undefined;

const changesInherited = ({ attributeName }: MutationRecord): boolean =>
  inherited.some((name) => name === attributeName);

/** Draws the formatted element that is this node, or holds it. */
function redrawAround(node: Node): void {
  const holder = node.parentElement?.closest("time,data") ?? node.parentNode;
  const draw = drawers.get(node) ?? drawers.get(holder);
  draw?.();
}

function redraw(records: MutationRecord[]): void {
  if (records.some(changesInherited)) drawers.forEach((draw) => draw());
  else for (const { target } of records) redrawAround(target);
}

/**
 * Draws an element again as time passes, and when its value, text or language changes. Returns the
 * function that stops it.
 */
export function keepFresh(element: HTMLElement, draw: (isTick?: boolean) => void): () => void {
  if (!observer) {
    observer = new MutationObserver(redraw);
    observer.observe(document, { subtree: true, attributeFilter: inherited });
    timer = window.setInterval(() => drawers.forEach((each) => each(true)), tick);
  }
  drawers.set(element, draw);
  observer.observe(element, {
    attributeFilter: ["datetime", "value", "title"],
    childList: true,
    characterData: true,
    subtree: true,
  });

  return () => {
    drawers.delete(element);
    if (drawers.size > 0) return;
    clearInterval(timer);
    observer?.disconnect();
    observer = undefined;
  };
}
