// Decides whether a server may answer “not modified”. It usually goes by the file's date, which is
// in whole seconds or coarser, so it would never send what was written later in the same second.

/** In milliseconds. A file that was this old when it came is taken to have been finished. */
const settlingTime = 60_000;

/** A file may be replaced by one with an older date, so the server is believed only so many times in a row. */
const mostChecks = 9;

export interface CachePolicy {
  /** The mode for the next request. `isLive` says that an earlier visit may have caught the file being written. */
  modeFor(this: void, url: string, isLive: boolean): RequestCache;
  learn(this: void, url: string, headers: Headers): void;
}

function isSettled(headers: Headers): boolean {
  const modified = headers.get("last-modified");
  // Another site's Date header can't be read.
  const now = Date.parse(headers.get("date") ?? "") || Date.now();
  return modified === null || now - Date.parse(modified) > settlingTime;
}

export function createCachePolicy(): CachePolicy {
  let last: { url: string; isSettled: boolean } | undefined;
  let checks = 0;
  return {
    modeFor(url, isLive) {
      const isTrusted = last?.url === url ? last.isSettled && checks < mostChecks : !isLive;
      checks = isTrusted ? checks + 1 : 0;
      return isTrusted ? "no-cache" : "reload";
    },
    learn(url, headers) {
      last = { url, isSettled: isSettled(headers) };
    },
  };
}
