// Where the bar of buttons goes. It stands beside the reel in the DOM, and lies over room that the
// stylesheet keeps for it.

import { isPart } from "../../../core/dom/elements.ts";
import type { Engine } from "../engine.ts";
import { plays } from "./trait.ts";

/**
 * The nearest box that scrolls or clips the reel, but would let a positioned sibling of it escape.
 */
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
  /**
   * The name that ties the bar to the reel. It is false in a browser without anchor
   * positioning, where we measure.
   */
  const anchor =
    CSS.supports("position-anchor:--a") && `--pw-${Math.random().toString(36).slice(2)}`;
  /** The bar's parent when it was last placed. Null means that it must be placed again. */
  let holder: Node | null = null;
  const watched = new WeakSet<Element>();
  let wasPlaced = false;
  let isDestroyed = false;
  let frame = 0;

  /**
   * Shifts the bar onto the reel from its natural place. That place moves with the page, so
   * scrolling needs no new measuring.
   */
  function placeByMeasuring(): void {
    bar.style.width = `${element.offsetWidth}px`;
    const bottomOf = (box: HTMLElement): number => box.offsetTop + box.offsetHeight;
    bar.style.translate = `${element.offsetLeft - bar.offsetLeft}px ${bottomOf(element) - bottomOf(bar)}px`;
  }

  /**
   * This waits for the next frame, because an observer may neither change the sizes that it watches
   * nor start to watch others.
   */
  function checkSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(watchNeighbours);
  }

  const neighbours = new ResizeObserver(checkSoon);

  function watchNeighbours(): void {
    const parent = element.parentElement ?? element;
    const siblings = /flex|grid/.test(getComputedStyle(parent).display) ? parent.children : [];
    for (const near of [element, parent, ...siblings]) {
      if (!watched.has(near)) neighbours.observe(near);
      watched.add(near);
    }
    placeByMeasuring();
  }

  function settle(): void {
    const box = leakyBox(element);
    if (box) styles.set(box, { position: "relative" });
    if (anchor) return;
    placeByMeasuring();
    checkSoon();
  }

  /**
   * Gives the bar the reel's anchor, theme, accent and inertness. As a sibling, it
   * inherits none of them.
   */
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
    if (!anchor && holder) placeByMeasuring();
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

  // A morph removes the bar, which the server's markup lacks, or makes it one of the
  // author's elements.
  const changes = new MutationObserver(() => {
    const isIntact = isPart(bar) && (bar.parentNode || !element.parentNode);
    if (isIntact) return follow();
    // The restart waits for the other observers, so that a card list has put back its rows.
    queueMicrotask(() => {
      if (!isDestroyed) engine.restart();
    });
  });

  function insert(isFirst: boolean, isBeside: boolean): void {
    // Nothing outside a modal dialog or a popover can be reached, or drawn over it.
    if (element.matches(":is(:modal,:popover-open)")) {
      bar.dataset.pwBar = "inside";
      if (bar.parentNode !== element) element[isFirst ? "prepend" : "append"](bar);
    } else {
      bar.dataset.pwBar = isFirst ? "before" : "";
      if (!isBeside) element[isFirst ? "before" : "after"](bar);
    }
  }

  function attach(): void {
    // A morph has removed the bar, and the observer above is about to make a new one.
    if (wasPlaced && !bar.parentNode && element.parentNode) return;
    // A pause button comes first in the tab order.
    const isFirst = plays(engine);
    const isBeside = (isFirst ? element.previousSibling : element.nextSibling) === bar;
    if (holder && holder === bar.parentNode && (holder === element || isBeside)) return;
    insert(isFirst, isBeside);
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
