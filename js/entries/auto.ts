// The build calls start() with the list of patterns, and the imports of each.

import type { Markup } from "../core/binding/markup.ts";
import { watch, type Binder } from "../core/binding/watch.ts";

type Module = Record<string, unknown>;

/** Imports a file and, beside it, the files that it imports, so that none waits for another. */
type Load = () => Promise<Module>[];

interface Loads {
  base: Load;
  features: Record<string, Load>;
  /** The one file with everything, for a folder that has only that. */
  whole: Load;
}

const loaded = new Map<Load, unknown>();

/** A file's main export, or the promise of it. */
function exportOf(load: Load): unknown {
  const remember = ([module]: Module[]): unknown =>
    loaded.set(load, module!.default ?? Object.values(module!)[0]).get(load);
  if (!loaded.has(load)) loaded.set(load, Promise.all(load()).then(remember));
  return loaded.get(load);
}

const combine =
  ([bind, ...features]: unknown[]): Binder =>
  (element) =>
    (bind as (...given: unknown[]) => unknown)(element, undefined, features.flat());

/** Stands in for a tag's methods, and makes each call once the real one is there. */
function keepCalls(element: Element, methods: string[], binder: Promise<Binder>): void {
  const tag = element as unknown as Record<string, (...given: unknown[]) => void>;
  for (const method of methods) {
    if (method in tag) continue;
    const ready = binder.finally(() => delete tag[method]);
    tag[method] = (...given) =>
      void ready.then((bind) => (bind(element as never) as typeof tag)[method]!(...given));
    // The watcher reports a failure.
    ready.catch(() => {});
  }
}

export function start(patterns: [Markup, Loads][]): void {
  /** The first pattern of a page that has no other, and no features to choose from, is smaller as one file. */
  let loner: Markup | undefined;

  function binderFor(
    element: Element,
    markup: Markup,
    { base, features, whole }: Loads,
  ): Binder | Promise<Binder> {
    // A built site has only the shared files.
    const isAlone = (): boolean =>
      !document.querySelector("script[src*='plainweave/auto.']") &&
      patterns.every(([other]) => other === markup || !document.querySelector(other.selector));
    if (loaded.size === 0 && !markup.features && isAlone()) loner = markup;
    const wanted = Object.entries(markup.features ?? {}).filter(
      ([, [selector, media]]) => element.matches(selector) && matchMedia(media ?? "all").matches,
    );
    const pieces = [
      loner === markup ? whole : base,
      ...wanted.map(([name]) => features[name]!),
    ].map(exportOf);
    if (!pieces.some((piece) => piece instanceof Promise)) return combine(pieces);
    const binder = Promise.all(pieces).then(combine, () => exportOf(whole) as Binder);
    if (element.localName === markup.name) keepCalls(element, markup.methods ?? [], binder);
    return binder;
  }

  // A bundler may import this on a server too.
  if (typeof document !== "undefined")
    watch(
      patterns.map(([markup, loads]) => ({
        ...markup,
        binderFor: (element) => binderFor(element, markup, loads),
      })),
    );
}
