import { watch, type Binder } from "./core/watch.ts";
import { isReady, selectors, triggers } from "./selectors.ts";

/** Fetches a module the first time that it is asked for. */
function lazily(load: () => Promise<Binder>): () => Binder | Promise<Binder> {
  let binder: Binder | Promise<Binder> | undefined;
  return () => (binder ??= load().then((loaded) => (binder = loaded)));
}

// A bundler may import this on a server too.
if (typeof document !== "undefined") {
  watch(
    [
      ["card-list", selectors.cardList, lazily(async () => (await import("./card-list/index.ts")).cardList)],
      ["reel", selectors.reel, lazily(async () => (await import("./reel/index.ts")).reel)],
      ["slide-accept", selectors.slideAccept, lazily(async () => (await import("./slide-accept/index.ts")).slideAccept)],
      ["scroll-safe", selectors.scrollSafe, lazily(async () => (await import("./scroll-safe/index.ts")).scrollSafe)],
      ["time", selectors.time, lazily(async () => (await import("./time/index.ts")).time)],
    ],
    triggers,
    isReady,
  );
}
