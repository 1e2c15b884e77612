import { kebab } from "./core/options.ts";
import { watch, type Binder } from "./core/watch.ts";
import type * as modules from "./index.ts";
import { isReady, selectors, triggers } from "./selectors.ts";

declare global {
  interface Window {
    plainweave: typeof modules;
  }
}

/** Puts these functions on `window.plainweave`, and binds the page's markup to them. */
export function startClassic(functions: Partial<typeof modules>): void {
  window.plainweave = { ...window.plainweave, ...functions };
  watch(Object.entries(functions).map(([name, binder]) => [kebab(name), selectors[name as keyof typeof modules], (): Binder => binder]), triggers, isReady);
}
