import { hasModifier } from "../../core/dom/elements.ts";
import { attributeEdits } from "../../core/dom/edits.ts";
import { observe } from "../../core/binding/observe.ts";
import { bind, type Controller, type Scope } from "../../core/binding/pattern.ts";

export type Tabs = Controller<object>;

declare global {
  interface HTMLElementEventMap {
    "tabs:change": CustomEvent<{ index: number; panel: HTMLDetailsElement }>;
  }
}

function followKeys({ element, listen }: Scope<object>): void {
  listen(element, "keydown", (event) => {
    const selector =
      element.localName === "nav" ? "a[href]" : ":scope>details:not([hidden])>summary";
    const labels = [...element.querySelectorAll<HTMLElement>(selector)];
    const from = labels.indexOf(event.target as HTMLElement);
    const way = getComputedStyle(element).direction === "rtl" ? -1 : 1;
    const to = { ArrowLeft: from - way, ArrowRight: from + way, Home: 0, End: -1 }[event.key];
    if (from < 0 || to === undefined || hasModifier(event)) return;
    // Both ends wrap around, because at() counts a negative index from the end.
    const tab = labels.at(to % labels.length);
    if (!tab) return;
    event.preventDefault();
    tab.focus();
    if (tab.localName === "summary") tab.click();
  });
}

function createTabs(scope: Scope<object>): object {
  const { element, listen, send, onDestroy } = scope;
  const panels = (): HTMLDetailsElement[] => [
    ...element.querySelectorAll<HTMLDetailsElement>(":scope>details:not([hidden])"),
  ];
  const forPrint = attributeEdits();
  let isPrinting = false;
  let current: HTMLDetailsElement | undefined;

  /**
   * Keeps exactly one panel open, and prefers one that has just been opened. Firefox 128 ignores
   * the `name` that should close the others.
   */
  function keepOneOpen(): void {
    if (isPrinting) return;
    const all = panels();
    const previous = current;
    current =
      all.find((panel) => panel.open && panel !== previous) ??
      all.find((panel) => panel === previous) ??
      all[0];
    for (const panel of all) panel.toggleAttribute("open", panel === current);
    if (previous && current && current !== previous)
      send("change", { index: all.indexOf(current), panel: current });
  }

  listen(window, "beforeprint", () => {
    isPrinting = true;
    // Panels that share a name can't be open together, so the names go first.
    for (const panel of panels()) forPrint.set(panel, { name: null });
    for (const panel of panels()) panel.open = true;
  });
  listen(window, "afterprint", () => {
    for (const panel of panels()) panel.open = panel === current;
    forPrint.undo();
    isPrinting = false;
  });

  const wasOpen = element.querySelector(":scope>details[open]");
  keepOneOpen();
  const first = current;
  onDestroy(() => {
    // A panel that we opened, and the reader didn't choose, is closed again.
    if (!wasOpen && current === first) first?.removeAttribute("open");
  });
  observe(
    scope,
    element,
    { subtree: true, childList: true, attributeFilter: ["open", "hidden"] },
    keepOneOpen,
  );
  followKeys(scope);
  return {};
}

/**
 * Gives tabs arrow keys and keeps one of them open, or returns the controller that
 * they already have.
 */
export function tabs(element: HTMLElement, options?: object): Tabs {
  return bind("tabs", {}, createTabs, element, options);
}
