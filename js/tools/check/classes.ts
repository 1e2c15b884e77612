// Classes from other systems, in a page that has no CSS for them.

import { partGuesses } from "../../vocabulary/guesses.ts";
import { ourFile } from "../markup/our-files.ts";
import { quote, type ReadFile, type Rule } from "./rule.ts";
import { guessed } from "../markup/spelling.ts";
import { attribute, textOf, wordsOf, type Element } from "../html/tree.ts";

/** The page's own CSS, or undefined if some of it can't be seen from here. */
function ownCss(elements: Element[], read?: ReadFile): string | undefined {
  const sheets = elements.map((element) => {
    const url = attribute(element, element.tagName === "link" ? "href" : "src") ?? "";
    if (
      attribute(element, "data-plainweave") !== undefined ||
      (url && /^(link|script)$/.test(element.tagName) && ourFile(url, read))
    )
      return "";
    if (element.tagName === "style" || (element.tagName === "script" && !url))
      return textOf(element);
    // A script may bring styles, as Tailwind's does.
    if (element.tagName === "script") return undefined;
    const bytes =
      element.tagName === "link" && wordsOf(attribute(element, "rel")).includes("stylesheet")
        ? read?.(url)
        : new Uint8Array();
    return bytes ? new TextDecoder().decode(bytes) : undefined;
  });
  return sheets.includes(undefined) || sheets.some((css) => css!.includes("@import"))
    ? undefined
    : sheets.join("");
}

export const checkClasses: Rule = ({ elements }, { warn, read }) => {
  const found = elements.flatMap((element) =>
    wordsOf(attribute(element, "class")).flatMap((name) =>
      guessed(name, partGuesses) ? { element, name } : [],
    ),
  );
  const css =
    found[0] &&
    ownCss(
      elements.filter(({ tagName }) => /^(link|style|script)$/.test(tagName)),
      read,
    );
  const told = new Set<string>();
  for (const { element, name } of css === undefined ? [] : found) {
    // A highlighter's class="token tag" is no badge.
    if (
      told.has(name) ||
      css!.includes(`.${name}`) ||
      wordsOf(attribute(element, "class")).includes("token")
    )
      continue;
    told.add(name);
    warn(
      element,
      "class",
      `Nothing styles the class ${quote(name)}. Write ${guessed(name, partGuesses)}.`,
    );
  }
};
