import { asWritten, compilePath, explainMiss, type Reader } from "./path.ts";

/** What a template needs from its list. */
export interface Context {
  /** Warns, once for each problem. */
  report(this: void, problem: string): void;
  /** Makes a path's reader. A path that no item has gets a warning, unless it is a condition. */
  read(this: void, path: string, isCondition?: boolean): Reader;
  /** After a render, warns of the fields that no item has had. */
  reportMisses(this: void): void;
  keyOf(this: void): Reader;
  needSanitizer(this: void): void;
  lang(this: void): string | undefined;
  /** Missing until it has loaded. */
  sanitize?: (html: string) => Node;
}

/** A path that has yet to find a value, and some of the items that it was tried on. */
interface Miss {
  path: string;
  tried: unknown[];
}

const mostSamples = 100;

export function createContext(
  warn: (problem: string) => void,
  key: () => string,
  needSanitizer: () => void,
  lang: () => string | undefined,
): Context {
  const reported = new Set<string>();
  const misses = new Set<Miss>();

  function report(problem: string): void {
    if (!reported.has(problem)) warn(problem);
    reported.add(problem);
  }

  function read(path: string, isCondition?: boolean): Reader {
    const reader = compilePath(path);
    if (isCondition) return reader;
    const miss: Miss = { path, tried: [] };
    let isFound = false;
    misses.add(miss);
    return (item) => {
      const value = reader(item);
      if (isFound) return value;
      isFound = value !== undefined;
      if (isFound) misses.delete(miss);
      else if (miss.tried.length < mostSamples) miss.tried.push(item);
      return value;
    };
  }

  function reportMisses(): void {
    for (const miss of misses) {
      if (miss.tried.length === 0) continue;
      misses.delete(miss);
      report(`has no item with ${explainMiss(miss.path, miss.tried)}`);
    }
  }

  const keyOf = (): Reader => asWritten(key(), compilePath(key()));
  return { report, read, reportMisses, needSanitizer, keyOf, lang };
}
