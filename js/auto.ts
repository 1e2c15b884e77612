import { watch, type Binder } from "./core/watch.ts";
import { reels, triggers } from "./selectors.ts";

/** Fetches a module the first time that it is asked for. */
function lazily(load: () => Promise<Binder>): () => Binder | Promise<Binder> {
  let binder: Binder | Promise<Binder> | undefined;
  return () => (binder ??= load().then((loaded) => (binder = loaded)));
}

// A bundler may import this on a server too.
if (typeof document !== "undefined") {
  watch([[reels, lazily(async () => (await import("./reel/index.ts")).reel)]], triggers);
}
