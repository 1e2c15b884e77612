// What scripts may add to a page, so that the stylesheet keeps the rules for it.

import type { Markup } from "../../core/binding/markup.ts";
import { allowedAttributes, allowedTags } from "../../patterns/card-list/allowed.ts";
import * as patterns from "../../patterns/index.ts";
import { vocabulary } from "../../vocabulary/index.ts";
import { misspelt } from "../markup/spelling.ts";
import { readDist } from "../files/dist.ts";
import type { Later } from "./judge.ts";

/** A pattern's name stands for its attributes and layouts. Any other word is an element, an attribute or a value. */
function spellOut(name: string): string[] {
  const {
    tokens,
    attributes = [],
    tag,
  } = vocabulary.find((pattern) => pattern.name === name) ?? {};
  return [
    name,
    ...(tag ? [tag] : []),
    ...(tokens ? ["data-layout", ...tokens.map((token) => token.name)] : []),
    ...attributes.map((known) => known.name),
  ];
}

/** A word that the sheet doesn't know keeps nothing, and is harmless unless it is a slip. */
export function checkKept(name: string): void {
  const patternNames = vocabulary.map((pattern) => pattern.name);
  const better =
    name !== "all" &&
    !patternNames.includes(name) &&
    !readDist("plainweave.css").includes(name) &&
    misspelt(name, patternNames);
  if (better) throw new Error(`There is no pattern "${name}" to keep. Write "${better}".`);
}

/** The parts of a pattern that aren't named by an attribute of its own. */
const structure =
  "div span p a ul ol li dl dt dd nav menu header footer article section aside form figure img mark button input label select details summary h1 h2 h3 h4 time popover popovertarget role rel type";

export function laterWith(needs: Set<string>, keep: string[], hasShadowRoots: boolean): Later {
  // What a script has in a selector, it only looks for.
  const scripts = Object.values<Markup>(patterns)
    .flatMap(({ name }) =>
      needs.has(name) ? readDist(`${name}.js`).replaceAll(/\[data-[\w-]+\]/g, "") : [],
    )
    .join("\n");
  // dataset.pwBar sets data-pw-bar.
  const inDataset = [...scripts.matchAll(/dataset\.(\w+)/g)].map(
    ([, name]) => `data-${name!.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
  );
  const keepsPattern = keep.some((name) => vocabulary.some((pattern) => pattern.name === name));
  return {
    words: new Set([
      ...(scripts.match(/[\w-]+/g) ?? []),
      ...inDataset,
      ...(needs.has("card-list") ? ["td"] : []),
      ...(needs.has("lightbox") ? ["img"] : []),
    ]),
    kept: new Set([
      ...keep.flatMap(spellOut),
      ...(keepsPattern ? structure.split(" ") : []),
      ...(needs.has("sanitizer") ? [...allowedTags, ...allowedAttributes] : []),
    ]),
    hasShadowRoots,
  };
}
