// Classes from other systems, in a page that has no CSS for them.

import { partGuesses } from "../../vocabulary/guesses.ts";
import { ourFile } from "../markup/our-files.ts";
import { quote, type ReadFile, type Rule } from "./rule.ts";
import { guessed } from "../markup/spelling.ts";
import { attribute, textOf, wordsOf, type Element } from "../html/tree.ts";

/** The text of a link, style or script that could name a class. Undefined if it can't be seen from here. */
function stylesIn(element: Element, read?: ReadFile): string | undefined {
  const { tagName } = element;
  if (attribute(element, "data-plainweave") !== undefined) return "";
  if (tagName === "style") return textOf(element);
  const url = attribute(element, tagName === "link" ? "href" : "src") ?? "";
  if (url && ourFile(url, read)) return "";
  // A script from a file may bring styles, as Tailwind's does.
  if (tagName === "script") return url ? undefined : textOf(element);
  if (!wordsOf(attribute(element, "rel")).includes("stylesheet")) return "";
  const bytes = read?.(url);
  return bytes ? new TextDecoder().decode(bytes) : undefined;
}

/** The page's own CSS, or undefined if some of it can't be seen from here. */
function ownCss(elements: Element[], read?: ReadFile): string | undefined {
  const sheets = elements
    .filter(({ tagName }) => /^(link|style|script)$/.test(tagName))
    .map((element) => stylesIn(element, read));
  const isAllSeen = sheets.every((css) => css !== undefined && !css.includes("@import"));
  return isAllSeen ? sheets.join("") : undefined;
}

/** Each class that we have another way to write, with the first element that has it. */
function familiarClasses(elements: Element[]): Map<string, Element> {
  const found = new Map<string, Element>();
  for (const element of elements) {
    const names = wordsOf(attribute(element, "class"));
    // A highlighter's class="token tag" is no badge.
    if (names.includes("token")) continue;
    for (const name of names)
      if (!found.has(name) && guessed(name, partGuesses)) found.set(name, element);
  }
  return found;
}

export const checkClasses: Rule = ({ elements }, { warn, read }) => {
  const found = familiarClasses(elements);
  const css = found.size > 0 ? ownCss(elements, read) : undefined;
  if (css === undefined) return;
  for (const [name, element] of found) {
    if (css.includes(`.${name}`)) continue;
    const advice = guessed(name, partGuesses);
    warn(element, "class", `Nothing styles the class ${quote(name)}. Write ${advice}.`);
  }
};
