import type { Reader } from "./path.ts";

/** What a template needs from its list. */
export interface Context {
  /** Warns, once for each problem. */
  report(this: void, problem: string): void;
  read(this: void, path: string): Reader;
  keyOf(this: void): Reader;
  needSanitizer(this: void): void;
  /** Missing until it has loaded. */
  sanitize?: (html: string) => Node;
}
