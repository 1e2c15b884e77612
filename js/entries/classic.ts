// The build calls start() with the list of patterns, and the function of each.

import type { Markup } from "../core/binding/markup.ts";
import { watch, type Binder } from "../core/binding/watch.ts";

/** Puts these functions on `window.plainweave`, and binds the page's markup to them. */
export function start(patterns: [Markup, name: string, Binder][]): void {
  const global = window as { plainweave?: object };
  global.plainweave = {
    ...global.plainweave,
    ...Object.fromEntries(patterns.map(([, name, binder]) => [name, binder])),
  };
  watch(patterns.map(([markup, , binder]) => ({ ...markup, binderFor: () => binder })));
}
