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

/**
 * Whether to bind an element. Those in a `<template>` are left alone: a framework may build its
 * content as children.
 */
const isHost = (element: Element, { name, selector, child }: Markup): boolean =>
  element.isConnected &&
  element.matches(`:is(${selector}):not(template *)`) &&
  (!child || element.localName === name || element.querySelector(`:scope>${child}`) !== null);

const isElement = (node: Node): node is Element => node instanceof Element;

/** Whether a change could have stopped some element from being a pattern's host. */
const mayRelease = ({ attributeName, removedNodes }: MutationRecord): boolean =>
  attributeName !== null || [...removedNodes].some(isElement);

/** The attributes that these selectors test. */
const attributesIn = (selectors: string): string[] =>
  Array.from(selectors.matchAll(/(?<=\[)[\w-]+/g), ([name]) => name);

/** Binds the page's patterns as they appear, and releases them as they go. */
export function watch(patterns: Watched[]): void {
  const anyPattern = patterns.map(({ selector }) => selector).join();
  const features = patterns.flatMap((pattern) => Object.values(pattern.features ?? {}));
  const watched = patterns.map((pattern) => [pattern, new Set<Element>()] as const);
  // The controller is looked up each time, because a script may have destroyed the one that we
  // made, and made another.
  const controller = (element: Element, { name }: Markup): Bound | undefined =>
    controllerOf(element, name) as Bound | undefined;

  function visit(element: Element, wasMoved?: boolean): void {
    for (const [pattern, bound] of watched) {
      const isNew = !bound.has(element);
      // Moving an element in the DOM resets its scrolling, which a refresh puts back.
      if (!isNew && wasMoved) controller(element, pattern)?.refresh?.();
      // A bound element is bound again only if its markup may now ask for another feature.
      const needsBinding = isNew ? isHost(element, pattern) : pattern.features;
      if (!needsBinding) continue;
      const start = (binder: Binder): void => {
        // The element may have been released or destroyed while its module was loading.
        const isStillWanted = bound.has(element) && (isNew || controller(element, pattern));
        try {
          if (isStillWanted) binder(element as never);
        } catch (error) {
          // One broken element must not stop the others.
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
      for (const element of bound) {
        if (isHost(element, pattern)) continue;
        bound.delete(element);
        controller(element, pattern)?.destroy();
      }
    }
  }

  function follow(records: MutationRecord[]): void {
    if (records.some(mayRelease)) release();
    const targets = [...new Set(records.map((record) => record.target))];
    for (const target of targets) if (isElement(target)) visit(target);
    // When many rows come at once, one search of their parent can show that none
    // needs a search of its own.
    const holdsPattern = (target: Node): unknown => (target as Element).querySelector(anyPattern);
    if (records.length > 20 && !targets.some(holdsPattern)) return;
    for (const { addedNodes } of records)
      for (const node of addedNodes) if (isElement(node)) scan(node);
  }

  function begin(): void {
    const attributeFilter = attributesIn(anyPattern + features.join());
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
