// Fetches each pattern when the page first has markup for it. bundle/entries.ts writes the call of start().

import type { Markup } from "../core/binding/markup.ts";
import { watch, type Binder } from "../core/binding/watch.ts";

type Module = Record<string, unknown>;

/** Imports a file and, at the same time, the files that it imports, so that none waits for another. */
type Loader = () => [main: Promise<Module>, ...imported: Promise<Module>[]];

interface Loaders {
  base: Loader;
  features: Record<string, Loader>;
  /** The pattern as one file that needs no other. A site made by `plainweave build` has none. */
  whole?: Loader;
}

/** The export that each loader gave, or the promise of it while it loads. */
const loaded = new Map<Loader, unknown>();

/** A file's main export. Once it has come it is no promise, so later elements are bound at once. */
function exportOf(load: Loader): unknown {
  function remember([main]: [Module, ...Module[]]): unknown {
    const value = main.default ?? Object.values(main)[0];
    loaded.set(load, value);
    return value;
  }

  if (!loaded.has(load)) loaded.set(load, Promise.all(load()).then(remember));
  return loaded.get(load);
}

/** Makes one binder of a pattern's function and its features. */
function combine([bind, ...features]: unknown[]): Binder {
  return (element) =>
    (bind as (...given: unknown[]) => unknown)(element, undefined, features.flat());
}

/** The loaders of the features that this element and this device call for. */
function featuresFor(element: Element, { features = {} }: Markup, loaders: Loaders): Loader[] {
  return Object.entries(features).flatMap(([name, [selector, media = "all"]]) => {
    const load = loaders.features[name];
    return load && element.matches(selector) && matchMedia(media).matches ? [load] : [];
  });
}

/** Stands in for a tag's methods until its module has come, and then makes the calls that were kept. */
function keepCalls(element: Element, methods: string[], binder: Promise<Binder>): void {
  for (const method of methods) {
    if (method in element) continue;
    const ready = binder.finally(() => Reflect.deleteProperty(element, method));
    Reflect.set(element, method, (...given: unknown[]) => {
      void ready.then((bind) => {
        const controller = bind(element as never) as object;
        Reflect.apply(Reflect.get(controller, method), controller, given);
      });
    });
    // The watcher reports a failure.
    ready.catch(() => {});
  }
}

export function start(patterns: [Markup, Loaders][]): void {
  /** The pattern that is fetched as one whole file, if any. */
  let onlyPattern: Markup | undefined;

  /** One file is smaller than core and base, if no other pattern or feature will share the core. */
  const isSmallerWhole = (markup: Markup): boolean =>
    loaded.size === 0 &&
    !markup.features &&
    patterns.every(([other]) => other === markup || !document.querySelector(other.selector));

  function binderFor(element: Element, markup: Markup, loaders: Loaders): Binder | Promise<Binder> {
    const { base, whole } = loaders;
    if (isSmallerWhole(markup)) onlyPattern = markup;
    const main = whole && onlyPattern === markup ? whole : base;
    const pieces = [main, ...featuresFor(element, markup, loaders)].map(exportOf);
    if (!pieces.some((piece) => piece instanceof Promise)) return combine(pieces);

    // Someone may have copied only auto.js and the whole file.
    const fallBack = whole && (() => exportOf(whole) as Binder);
    const binder = Promise.all(pieces).then(combine, fallBack);
    if (element.localName === markup.name) keepCalls(element, markup.methods ?? [], binder);
    return binder;
  }

  // A bundler may import this on a server too.
  if (typeof document === "undefined") return;
  watch(
    patterns.map(([markup, loaders]) => ({
      ...markup,
      binderFor: (element) => binderFor(element, markup, loaders),
    })),
  );
}
