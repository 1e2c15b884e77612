import { compilePath, explainMiss, type Reader } from "./path.ts";

/** What a template needs from its list. */
export interface Context {
  /** Warns, once for each problem. */
  report(this: void, problem: string): void;
  /** A condition may well be missing from every item, but a field to show should not be. */
  read(this: void, path: string, isCondition?: boolean): Reader;
  /** After a render, warns of the fields that no item has had. */
  reportMisses(this: void): void;
  keyOf(this: void): Reader;
  needSanitizer(this: void): void;
  /** Missing until it has loaded. */
  sanitize?: (html: string) => Node;
}

const mostSamples = 100;

export function createContext(
  warn: (problem: string) => void,
  key: () => string,
  needSanitizer: () => void,
): Context {
  const reported = new Set<string>();
  /** For each path that has yet to find a value, some of the items that it was tried on. */
  const misses = new Map<{ path: string }, unknown[]>();

  function report(problem: string): void {
    if (!reported.has(problem)) warn(problem);
    reported.add(problem);
  }

  function read(path: string, isCondition?: boolean): Reader {
    const reader = compilePath(path);
    if (isCondition) return reader;
    const [field, tried] = [{ path }, [] as unknown[]];
    let isFound = false;
    misses.set(field, tried);
    return (item) => {
      const value = reader(item);
      if (!isFound && value !== undefined) isFound = misses.delete(field) || true;
      if (!isFound && tried.length < mostSamples) tried.push(item);
      return value;
    };
  }

  function reportMisses(): void {
    for (const [field, tried] of misses)
      if (tried.length > 0 && misses.delete(field))
        report(`has no item with ${explainMiss(field.path, tried)}`);
  }

  return { report, read, reportMisses, needSanitizer, keyOf: () => compilePath(key()) };
}
