// Times the loads of a list that has data-refresh.

import type { Scope } from "../../core/binding/pattern.ts";
import type { CardListSettings } from "./types.ts";

/** In milliseconds, as are all times here. */
const shortest = 100;

/** After failures the wait doubles, up to this or the interval itself. */
const longestBackOff = 300_000;

/** A timer that is set for longer fires at once. */
const longestTimer = 2 ** 31 - 1;

interface Refresher {
  /** A load has begun, and no other may until it has ended. */
  begin(this: void): void;
  end(this: void, hasFailed: boolean): void;
}

export function createRefresher(
  { options, listen, onUpdate, onDestroy }: Scope<CardListSettings>,
  refresh: () => void,
): Refresher {
  let timer = 0;
  let failures = 0;
  let endedAt: number | undefined = performance.now();

  function schedule(): void {
    clearTimeout(timer);
    if (!options.refresh || !options.src || endedAt === undefined || document.hidden) return;
    const interval = Math.max(options.refresh, shortest);
    const wait = Math.min(interval * 2 ** failures, Math.max(interval, longestBackOff));
    timer = window.setTimeout(refresh, Math.min(endedAt + wait - performance.now(), longestTimer));
  }

  listen(document, "visibilitychange", schedule);
  onUpdate(schedule);
  onDestroy(() => clearTimeout(timer));
  return {
    begin() {
      endedAt = undefined;
      schedule();
    },
    end(hasFailed) {
      failures = hasFailed ? failures + 1 : 0;
      endedAt = performance.now();
      schedule();
    },
  };
}
