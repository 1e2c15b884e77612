import { watch, type Binder } from "./core/watch.ts";
import { selectors, triggers } from "./selectors.ts";

/** Fetches a module the first time that it is asked for. */
function lazily(load: () => Promise<Binder>): () => Binder | Promise<Binder> {
  let binder: Binder | Promise<Binder> | undefined;
  return () => (binder ??= load().then((loaded) => (binder = loaded)));
}

// A bundler may import this on a server too.
if (typeof document !== "undefined") {
  watch(
    [
      [selectors.cardList, lazily(async () => (await import("./card-list/index.ts")).cardList)],
      [selectors.reel, lazily(async () => (await import("./reel/index.ts")).reel)],
      [selectors.slideAccept, lazily(async () => (await import("./slide-accept/index.ts")).slideAccept)],
      [selectors.scrollSafe, lazily(async () => (await import("./scroll-safe/index.ts")).scrollSafe)],
      [selectors.time, lazily(async () => (await import("./time/index.ts")).time)],
    ],
    triggers,
  );
}
