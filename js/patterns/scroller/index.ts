import { observe } from "../../core/binding/observe.ts";
import { bind, type Controller, type Scope } from "../../core/binding/pattern.ts";
import { styleEdits } from "../../core/dom/styles.ts";

export type Scroller = Controller<object>;

function createScroller(scope: Scope<object>): object {
  const { element, attributes, listen, onDestroy } = scope;
  const styles = styleEdits();
  const needsShadows = !CSS.supports("animation-timeline: scroll()");
  const resizes = new ResizeObserver(measure);
  /**
   * The element's tabindex after we last measured. If it differs later, a morph or
   * the author has changed it.
   */
  let tabindex: string | null = null;

  function measure(): void {
    const hidden = element.scrollWidth - element.clientWidth;
    const scrolls =
      (hidden > 0 || element.scrollHeight > element.clientHeight + 1) &&
      getComputedStyle(element).overflowX !== "visible";
    attributes.offer(element, { tabindex: scrolls ? 0 : undefined });
    tabindex = element.getAttribute("tabindex");
    // Without scroll timelines, we pause the stylesheet's animation of the edge shadows at the
    // share that has been scrolled.
    if (needsShadows)
      styles.set(element, {
        animation:
          scrolls && hidden > 0
            ? `1s linear ${-Math.abs(element.scrollLeft) / hidden}s both paused pw-more`
            : undefined,
      });
  }

  /**
   * Measures without forcing a layout: a ResizeObserver reports each new element
   * once, after the next layout.
   */
  function measureSoon(): void {
    resizes.disconnect();
    const inside = element.querySelectorAll(":scope>tbody,:scope>tbody>:first-child>:last-child");
    for (const box of [element, ...inside]) resizes.observe(box);
  }

  if (needsShadows) listen(element, "scroll", measure, { passive: true });
  // A table's cells are resized with their content, but a line of code has no box to watch.
  const isCode = element.localName === "pre";
  observe(scope, element, { childList: true, subtree: isCode, characterData: isCode }, measureSoon);
  observe(scope, element, { attributeFilter: ["tabindex"] }, () => {
    if (element.getAttribute("tabindex") !== tabindex) measure();
  });
  document.fonts.addEventListener("loadingdone", measureSoon);
  onDestroy(() => {
    document.fonts.removeEventListener("loadingdone", measureSoon);
    resizes.disconnect();
    styles.undo();
  });
  measureSoon();
  return {};
}

/**
 * Lets the keyboard reach a table or a code block for as long as it scrolls, or returns the
 * controller that it already has.
 */
export function scroller(element: HTMLElement, options?: object): Scroller {
  return bind("scroller", {}, createScroller, element, options);
}
