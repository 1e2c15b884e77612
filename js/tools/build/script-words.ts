// What a site's own scripts may add to its pages. An element, attribute or value that a script makes
// is nearly always spelt in it, so the stylesheet keeps the rules for each of its words.

import { basename } from "node:path";
import { kebab } from "../../core/binding/options.ts";
import { holds } from "../files/content.ts";
import { distPath } from "../files/dist.ts";
import { isFile } from "../files/paths.ts";
import { readLimited } from "../files/read.ts";
import { attribute, isCode, textOf, type Element } from "../html/tree.ts";
import { ourFile } from "../markup/our-files.ts";

export interface ScriptWords {
  words: Set<string>;
  addElement(this: void, element: Element): void;
  addFile(this: void, file: string): void;
}

const word = /[\w-]+/g;

export function isOurScript(file: string): boolean {
  const name = basename(file);
  const isCopy = isFile(distPath(name)) && holds(file, { copyOf: distPath(name) });
  return isCopy || ourFile(name, () => readLimited(file)) !== undefined;
}

/** Only the words of these stylesheets are of interest. */
export function createScriptWords(css: string): ScriptWords {
  const known = new Set(css.match(word));
  // As a kept word, it would mean the whole sheet.
  known.delete("all");
  const words = new Set<string>();

  function addCode(code: string): void {
    const hasDataset = code.includes("dataset");
    for (const found of new Set(code.match(word))) {
      const spellings = [found.toLowerCase(), ...(hasDataset ? [`data-${kebab(found)}`] : [])];
      for (const spelling of spellings) if (known.has(spelling)) words.add(spelling);
    }
  }

  function addElement(element: Element): void {
    if (isCode(element) && attribute(element, "data-plainweave") === undefined)
      addCode(textOf(element));
    for (const { name, value } of element.attrs) if (name.startsWith("on")) addCode(value);
  }

  function addFile(file: string): void {
    if (!isOurScript(file)) addCode(readLimited(file).toString());
  }

  return { words, addElement, addFile };
}
