import { controllerKey } from "./key.ts";

interface Bound {
  destroy(): void;
  refresh?(): void;
}

export type Binder = (element: never) => Bound;

/** Which elements a pattern wants, and how to get the function that binds them. */
export type Watched = [name: string, selector: string, load: () => Binder | Promise<Binder>];

/** Looked up each time, because a script may have destroyed the one that we made, and made another. */
const controllerOf = (element: Element, name: string): Bound | undefined => Reflect.get(element, controllerKey(name)) as Bound | undefined;

/** Binds the page's patterns as they appear, and releases them as they go. */
export function watch(patterns: Watched[], attributeFilter: string[], isReady: (element: Element, name: string) => boolean): void {
  const anyPattern = patterns.map(([, selector]) => selector).join();
  const watched = patterns.map(([name, selector, load]) => ({ name, selector, load, bound: new Set<Element>() }));

  function visit(element: Element, wasMoved?: boolean): void {
    for (const { name, selector, load, bound } of watched) {
      if (bound.has(element)) {
        // A move in the DOM resets scrolling.
        if (wasMoved) controllerOf(element, name)?.refresh?.();
      } else if (element.isConnected && element.matches(selector) && isReady(element, name)) {
        // Its own try, so that one broken element stops no other.
        const start = (binder: Binder): void => {
          try {
            if (bound.has(element)) binder(element as never);
          } catch (error) {
            reportError(error);
          }
        };
        const binder = load();
        bound.add(element);
        if (binder instanceof Promise) binder.then(start, reportError);
        else start(binder);
      }
    }
  }

  function scan(root: Element): void {
    if (root.matches(anyPattern)) visit(root, true);
    for (const element of root.querySelectorAll(anyPattern)) visit(element, true);
  }

  function release(): void {
    for (const { name, selector, bound } of watched) {
      for (const element of bound) {
        if (element.isConnected && element.matches(selector) && isReady(element, name)) continue;
        bound.delete(element);
        controllerOf(element, name)?.destroy();
      }
    }
  }

  const isElement = (node: Node): node is Element => node instanceof Element;

  function follow(records: MutationRecord[]): void {
    if (records.some(({ attributeName, removedNodes }) => attributeName ?? [...removedNodes].some(isElement))) release();
    const targets = [...new Set(records.map((record) => record.target))];
    for (const target of targets) if (isElement(target)) visit(target);
    // One search of each parent spares a search of every row, when none has a pattern.
    if (records.length > 20 && !targets.some((target) => (target as Element).querySelector(anyPattern))) return;
    for (const { addedNodes } of records) for (const node of addedNodes) if (isElement(node)) scan(node);
  }

  function begin(): void {
    new MutationObserver(follow).observe(document, { subtree: true, childList: true, attributeFilter });
    scan(document.documentElement);
  }

  // While the page is being parsed, an element may not have its children yet.
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", begin);
  else begin();
}
