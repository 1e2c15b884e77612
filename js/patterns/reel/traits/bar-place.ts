// Where the bar of buttons goes. It stands beside the reel in the DOM, and lies over room that the stylesheet keeps for it.

import { isPart } from "../../../core/dom/elements.ts";
import type { Engine } from "../engine.ts";
import { plays } from "./trait.ts";

/** The nearest box that scrolls or clips the reel, but would let a positioned sibling of it escape. */
function leakyBox(element: HTMLElement): HTMLElement | undefined {
  for (let box = element.parentElement; box && box !== document.body; box = box.parentElement) {
    const { position, overflow } = getComputedStyle(box);
    if (position !== "static") return undefined;
    if (overflow !== "visible") return box;
  }
  return undefined;
}

/** Returns the function that puts the bar in its place. */
export function createPlacer(engine: Engine, bar: HTMLElement): () => void {
  const { element, styles, on, onDestroy } = engine;
  const anchor =
    CSS.supports("position-anchor:--a") && `--pw-${Math.random().toString(36).slice(2)}`;
  let holder: Node | null = null;
  const watched = new WeakSet<Element>();
  let wasPlaced = false;
  let isDestroyed = false;
  let frame = 0;

  /** Left to itself, the bar is where it would be in the flow, or at the corner of a grid. Both move with the page. */
  function measureIn(): void {
    bar.style.width = `${element.offsetWidth}px`;
    const bottomOf = (box: HTMLElement): number => box.offsetTop + box.offsetHeight;
    bar.style.translate = `${element.offsetLeft - bar.offsetLeft}px ${bottomOf(element) - bottomOf(bar)}px`;
  }

  /** A frame later, because an observer may neither change the sizes that it watches nor start to watch others. */
  function checkSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(watchNeighbours);
  }

  const neighbours = new ResizeObserver(checkSoon);

  function watchNeighbours(): void {
    const parent = element.parentElement ?? element;
    for (const near of [
      element,
      parent,
      ...(/flex|grid/.test(getComputedStyle(parent).display) ? parent.children : []),
    ]) {
      if (!watched.has(near)) neighbours.observe(near);
      watched.add(near);
    }
    measureIn();
  }

  function settle(): void {
    const box = leakyBox(element);
    if (box) styles.set(box, { position: "relative" });
    if (anchor) return;
    measureIn();
    checkSoon();
  }

  /** The bar is no child of the reel, so it inherits none of this. */
  function follow(): void {
    if (!bar.parentNode) return;
    if (anchor && !element.style.getPropertyValue("anchor-name").includes(anchor)) {
      const authors = getComputedStyle(element).getPropertyValue("anchor-name");
      styles.set(element, {
        "anchor-name": authors.startsWith("--") ? `${authors},${anchor}` : anchor,
      });
    }
    bar.inert = element.inert;
    bar.style.colorScheme = element.dataset.theme ?? "";
    bar.style.setProperty("--pw-accent", element.style.getPropertyValue("--pw-accent"));
    if (!anchor && holder) measureIn();
  }

  if (anchor) bar.style.setProperty("position-anchor", anchor);
  on("apply", () => (holder = null));
  onDestroy(() => {
    isDestroyed = true;
    styles.set(element, { "anchor-name": undefined });
    changes.disconnect();
    neighbours.disconnect();
    cancelAnimationFrame(frame);
  });

  // A morph removes the bar, which the server's markup lacks, or makes it one of the author's elements.
  // The restart waits for the other observers, so that a card list has put back its rows.
  const changes = new MutationObserver(() =>
    isPart(bar) && (bar.parentNode || !element.parentNode)
      ? follow()
      : queueMicrotask(() => isDestroyed || engine.restart()),
  );

  function attach(): void {
    if (wasPlaced && !bar.parentNode && element.parentNode) return;
    // A pause button comes first in the tab order.
    const isFirst = plays(engine);
    const isBeside = (isFirst ? element.previousSibling : element.nextSibling) === bar;
    if (holder && holder === bar.parentNode && (holder === element || isBeside)) return;
    // Nothing outside a modal dialog or a popover can be reached, or drawn over it.
    const isInside = element.matches(":is(:modal,:popover-open)");
    bar.dataset.pwBar = isInside ? "inside" : isFirst ? "before" : "";
    if (isInside && bar.parentNode !== element) element[isFirst ? "prepend" : "append"](bar);
    if (!isInside && !isBeside) element[isFirst ? "before" : "after"](bar);
    holder = bar.parentNode;
    wasPlaced = holder !== null;
    follow();
    settle();
    changes.observe(holder ?? element, { childList: true });
    changes.observe(element, {
      childList: true,
      attributeFilter: ["style", "data-theme", "inert"],
    });
    changes.observe(bar, { attributeFilter: ["data-part"] });
  }

  return attach;
}
