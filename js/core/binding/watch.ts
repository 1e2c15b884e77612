import { controllerOf } from "./key.ts";
import type { Markup } from "./markup.ts";

interface Bound {
  destroy(): void;
  refresh?(): void;
}

export type Binder = (element: never) => unknown;

export interface Watched extends Markup {
  /** Gives the function that binds this element, with all that its markup needs now. */
  binderFor(this: void, element: Element): Binder | Promise<Binder>;
}

/** A template that a framework built has its content as children, which must stay as they are. */
const isHost = (element: Element, { name, selector, child }: Markup): boolean =>
  element.isConnected &&
  element.matches(`:is(${selector}):not(template *)`) &&
  (!child || element.localName === name || element.querySelector(`:scope>${child}`) !== null);

const isElement = (node: Node): node is Element => node instanceof Element;

/** Binds the page's patterns as they appear, and releases them as they go. */
export function watch(patterns: Watched[]): void {
  const anyPattern = patterns.map(({ selector }) => selector).join();
  const features = patterns.flatMap((pattern) => Object.values(pattern.features ?? {}));
  const watched = patterns.map((pattern) => [pattern, new Set<Element>()] as const);
  // Looked up each time, because a script may have destroyed the one that we made, and made another.
  const controller = (element: Element, { name }: Markup): Bound | undefined =>
    controllerOf(element, name) as Bound | undefined;

  function visit(element: Element, wasMoved?: boolean): void {
    for (const [pattern, bound] of watched) {
      const isNew = !bound.has(element);
      // A move in the DOM resets scrolling.
      if (!isNew && wasMoved) controller(element, pattern)?.refresh?.();
      if (isNew ? !isHost(element, pattern) : !pattern.features) continue;
      // Its own try, so that one broken element stops no other.
      const start = (binder: Binder): void => {
        try {
          if (bound.has(element) && (isNew || controller(element, pattern)))
            binder(element as never);
        } catch (error) {
          reportError(error);
        }
      };
      const binder = pattern.binderFor(element);
      bound.add(element);
      if (binder instanceof Promise) binder.then(start, reportError);
      else start(binder);
    }
  }

  function scan(root: Element): void {
    if (root.matches(anyPattern)) visit(root, true);
    for (const element of root.querySelectorAll(anyPattern)) visit(element, true);
  }

  function release(): void {
    for (const [pattern, bound] of watched) {
      for (const element of bound)
        if (!isHost(element, pattern) && bound.delete(element))
          controller(element, pattern)?.destroy();
    }
  }

  function follow(records: MutationRecord[]): void {
    if (
      records.some(
        ({ attributeName, removedNodes }) => attributeName ?? [...removedNodes].some(isElement),
      )
    )
      release();
    const targets = [...new Set(records.map((record) => record.target))];
    for (const target of targets) if (isElement(target)) visit(target);
    // One search of each parent spares a search of every row, when none has a pattern.
    if (
      records.length > 20 &&
      !targets.some((target) => (target as Element).querySelector(anyPattern))
    )
      return;
    for (const { addedNodes } of records)
      for (const node of addedNodes) if (isElement(node)) scan(node);
  }

  function begin(): void {
    const attributeFilter = `${anyPattern}${features.join()}`.match(/(?<=\[)[\w-]+/g)!;
    const scanPage = (): void => scan(document.documentElement);
    new MutationObserver(follow).observe(document, {
      subtree: true,
      childList: true,
      attributeFilter,
    });
    for (const [, media] of features)
      if (media) matchMedia(media).addEventListener("change", scanPage);
    scanPage();
  }

  // While the page is being parsed, an element may not have its children yet.
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", begin);
  else begin();
}
