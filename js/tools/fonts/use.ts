// What a page or a script asks of the typefaces. It is plain data, and small, so that a build can
// keep it for each page.

import { toLanguage } from "../../core/values/language.ts";
import type { ReadFile } from "../html/lookup.ts";
import { attribute, wordsOf, type Element, type Page } from "../html/tree.ts";
import { isList } from "../prerender/lists.ts";
import { readCatalogue } from "./catalogue.ts";
import { lettersIn, quotationMarks } from "./characters.ts";
import { dataOf, ownCode } from "./own-texts.ts";

export interface Use {
  /** The looks that elements have. */
  looks: string[];
  /** Whether a script or data sets `data-look`. */
  setsLook: boolean;
  /** The looks that it may set. */
  offered: string[];
  letters: string;
  languages: string[];
  currencies: string[];
  /** Dates or numbers are worded for it. */
  hasFormats: boolean;
  hasItalics: boolean;
  /** A reader can type in it. */
  hasFields: boolean;
  /** Data or a script may bring any text. */
  isLive: boolean;
}

const noUse: Use = {
  looks: [],
  setsLook: false,
  offered: [],
  letters: "",
  languages: [],
  currencies: [],
  hasFormats: false,
  hasItalics: false,
  hasFields: false,
  isLive: false,
};

/** `console.log` names no look. */
function looksNamedIn(text: string): string[] {
  const names = Object.keys(readCatalogue().looks);
  return names.filter((name) => new RegExp(`(?<![\\w.-])${name}(?![\\w.(-])`).test(text));
}

/** What a script has in a selector, it only looks for. */
const setsLook = (code: string): boolean => /(?<!\[)data-look\b|dataset\W{1,2}look\b/.test(code);

export const useInCode = (code: string): Use => ({
  ...noUse,
  setsLook: setsLook(code),
  offered: looksNamedIn(code),
  letters: lettersIn(code),
  isLive: code !== "",
});

/** The names after `--keep`. With the attribute alone, any look may come. */
export function useInKept(keep: string[]): Use {
  const offered = looksNamedIn(keep.join(" "));
  return { ...noUse, offered, setsLook: offered.length > 0 || keep.includes("data-look") };
}

/** Browsers show these in italics. */
export const isItalic = ({ tagName }: Element): boolean =>
  /^(em|i|cite|dfn|var|address)$/.test(tagName);

function isField(element: Element): boolean {
  if (element.tagName !== "input")
    return element.tagName === "textarea" || attribute(element, "contenteditable") !== undefined;
  const type = attribute(element, "type") ?? "";
  return !/^(hidden|checkbox|radio|range|color|button|submit|reset|image)$/i.test(type);
}

/** What the controls of a look picker would say. */
function choicesIn({ text, elements }: Page): string[] {
  const controls = elements.filter(({ tagName }) => /^(option|button|input)$/.test(tagName));
  return controls.map(
    (control) => attribute(control, "value") ?? text.slice(control.inside, control.close),
  );
}

export function useInPage(page: Page, read?: ReadFile): Use {
  const { elements } = page;
  const described = elements.filter(({ attrs }) => attrs.length > 0);
  const valuesOf = (name: string): string[] => [
    ...new Set(described.flatMap((element) => attribute(element, name)?.trim() ?? [])),
  ];
  const code = ownCode(page);
  const lists = elements.filter(isList);
  const data = lists.map((list) => dataOf(list, read));
  const bindsLook = valuesOf("data-field-attr").some(setsLook);
  const choices = [code, ...choicesIn(page), ...(bindsLook ? [page.text, ...data] : [])];
  const hasQuotes = elements.some(({ tagName }) => tagName === "q");
  return {
    looks: valuesOf("data-look").flatMap((value) => wordsOf(value)),
    setsLook: bindsLook || setsLook(code),
    offered: looksNamedIn(choices.join("\n")),
    letters: [page.text, code, ...data, hasQuotes ? quotationMarks : ""]
      .map((text) => lettersIn(text ?? ""))
      .join(""),
    languages: valuesOf("lang").flatMap((lang) => toLanguage(lang) ?? []),
    currencies: valuesOf("data-currency").filter((currency) => /^[a-z]{3}$/i.test(currency)),
    hasFormats: valuesOf("data-format").length > 0,
    hasItalics: elements.some(isItalic) || valuesOf("data-field-html").length > 0,
    hasFields: elements.some(isField),
    isLive: code !== "" || data.includes(undefined),
  };
}

export function together(uses: Use[]): Use {
  const all = (pick: (use: Use) => string[]): string[] => [...new Set(uses.flatMap(pick))];
  return {
    looks: all((use) => use.looks),
    setsLook: uses.some((use) => use.setsLook),
    offered: all((use) => use.offered),
    letters: all((use) => Array.from(use.letters)).join(""),
    languages: all((use) => use.languages),
    currencies: all((use) => use.currencies),
    hasFormats: uses.some((use) => use.hasFormats),
    hasItalics: uses.some((use) => use.hasItalics),
    hasFields: uses.some((use) => use.hasFields),
    isLive: uses.some((use) => use.isLive),
  };
}
