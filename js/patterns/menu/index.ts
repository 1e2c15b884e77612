import { revealInColumn } from "../../core/dom/column.ts";
import { clamp } from "../../core/values/numbers.ts";
import { bind, type Controller, type Scope } from "../../core/binding/pattern.ts";
import { styleEdits } from "../../core/dom/styles.ts";

export type Menu = Controller<object>;

/** The pixels between a menu and its button. */
const gap = 5;

/**
 * Stands in for anchor positioning: it puts the menu under its button, or else above
 * it, and within the window.
 */
function placeAtButton({ element, listen, onDestroy }: Scope<object>): void {
  const styles = styleEdits();
  let pressed: Element | null | undefined;

  function place(): void {
    const button = pressed ?? document.querySelector(`[popovertarget="${CSS.escape(element.id)}"]`);
    if (!button || !element.matches(":is(:popover-open)")) return;
    const anchor = button.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const { offsetWidth: width, offsetHeight: height } = element;
    const isFromRight =
      getComputedStyle(button).direction === "rtl"
        ? anchor.right >= width
        : anchor.left + width > clientWidth;
    const isAbove =
      anchor.bottom + gap + height > clientHeight && anchor.top > clientHeight - anchor.bottom;
    const left = clamp(isFromRight ? anchor.right - width : anchor.left, 0, clientWidth - width);
    const top = clamp(
      isAbove ? anchor.top - gap - height : anchor.bottom + gap,
      0,
      clientHeight - height,
    );
    styles.set(element, { margin: "0", inset: `${top}px auto auto ${left}px` });
  }

  /** Several buttons may open one menu, which belongs at the one that was pressed. */
  function notePress({ target }: Event): void {
    const button = (target as Element).closest?.("button");
    if (button?.popoverTargetElement === element) pressed = button;
  }

  listen(document, "click", notePress, { capture: true });
  // This places the menu just before it is first painted, so that it never shows in
  // the wrong place.
  listen(element, "beforetoggle", () => requestAnimationFrame(place));
  listen(window, "scroll", place, { capture: true, passive: true });
  listen(window, "resize", place);
  onDestroy(() => styles.undo());
}

function createMenu(scope: Scope<object>): object {
  const { element, listen } = scope;
  if (element.localName === "menu" && !CSS.supports("position-area: block-end"))
    placeAtButton(scope);
  if (element.parentElement?.localName === "aside")
    revealInColumn(element.querySelector("[aria-current=page]"));

  // A link within the page would leave the menu open, over what the reader came for.
  listen(element, "click", ({ target }) => {
    const chosen = (target as Element).closest(
      "a[href],button:not([popovertarget],[aria-pressed],[data-theme-toggle])",
    );
    if (chosen?.closest("[popover]") === element && element.matches(":is(:popover-open)"))
      element.hidePopover();
  });
  return {};
}

/**
 * Closes a menu once something in it is chosen and keeps it at its button, or returns the
 * controller that it already has.
 */
export function menu(element: HTMLElement, options?: object): Menu {
  return bind("menu", {}, createMenu, element, options);
}
