import { createRequire } from "node:module";
import type * as PrismModule from "prismjs";

const require = createRequire(import.meta.url);

/** Prism's markup for some code, or an empty string for a language that it doesn't know. */
export function highlight(code: string, name: string): string {
  const Prism = require("prismjs") as typeof PrismModule;
  const load = Object.assign(require("prismjs/components/index.js") as (names: string[]) => void, {
    silent: true,
  });
  const language = name.toLowerCase();
  if (/^[\w-]+$/.test(language) && !Object.hasOwn(Prism.languages, language)) load([language]);
  const grammar = Object.hasOwn(Prism.languages, language) && Prism.languages[language];
  return grammar && typeof grammar === "object" ? Prism.highlight(code, grammar, language) : "";
}
