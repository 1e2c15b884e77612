import { existsSync } from "node:fs";
import type { Markup } from "../core/binding/markup.ts";
import * as list from "../patterns/index.ts";

export interface Pattern {
  /** The name of its function. */
  binder: string;
  markup: Markup;
  /** The path of one of its files, or undefined if it has no such file. */
  file(this: void, name: string): string | undefined;
}

export const patterns: Pattern[] = Object.entries(list).map(([binder, markup]) => ({
  binder,
  markup,
  file: (name) => [`./js/patterns/${markup.name}/${name}.ts`].find(existsSync),
}));

/** The files that a card list fetches when it needs them, by the paths with which it imports them. */
export const extras: Record<string, string> = {
  "./sanitizer.ts": "sanitizer",
  "./csv/index.ts": "csv",
};
