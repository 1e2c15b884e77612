// The list of patterns, with the source files that the build needs of each.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Markup } from "../core/binding/markup.ts";
import * as list from "../patterns/index.ts";

export interface Pattern {
  /** The name of its function. */
  binder: string;
  markup: Markup;
  /** The path of the module that exports all of it. */
  index: string;
  /** The path of the module that exports it without its features, if it has features. */
  base: string | undefined;
  /** The path of each feature's module, by the feature's name. */
  features: Record<string, string>;
  /** The path of the module that defines its tag, if it has one. */
  tag: string | undefined;
}

/** With forward slashes on Windows too, because these paths are written into import statements. */
export const sourcePath = (path: string): string => resolve("js", path).replaceAll("\\", "/");

const ifExists = (path: string): string | undefined => (existsSync(path) ? path : undefined);

export const patterns: Pattern[] = Object.entries<Markup>(list).map(([binder, markup]) => {
  const file = (name: string): string => sourcePath(`patterns/${markup.name}/${name}.ts`);
  const features = Object.keys(markup.features ?? {});
  return {
    binder,
    markup,
    index: file("index"),
    base: ifExists(file("base")),
    features: Object.fromEntries(features.map((name) => [name, file(`features/${name}`)])),
    tag: ifExists(file("tag")),
  };
});

/** The modules that a card list fetches only when it needs them, by their names in dist/. */
export const extras = {
  sanitizer: sourcePath("patterns/card-list/sanitizer.ts"),
  csv: sourcePath("patterns/card-list/csv/index.ts"),
};

export type Extra = keyof typeof extras;
