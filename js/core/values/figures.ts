// Figures as people write them, and the signs around them. Texts here have been through tidy().

import type { Evidence, Mark } from "./kinds.ts";
import { intl, isKnown } from "./language.ts";

/**
 * The form of a figure with each decimal mark. Thousands may be set off by the other mark, a space
 * or an apostrophe, and in India in pairs.
 */
const forms = {
  ".": /^-?(\d+|[1-9]\d{0,2}([, '])(\d{2,3}\2)*\d{3})(\.\d+)?(e[-+]?\d+)?$/i,
  ",": /^-?(\d+|[1-9]\d{0,2}([. '])(\d{3}\2)*\d{3})(,\d+)?(e[-+]?\d+)?$/i,
};

/** Whether its one mark may be for decimals or for thousands, as in `1,234`. */
export const isTwoWay = (figure: string): boolean => /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(figure);

/** The first decimal mark with which this is a figure. */
export function markIn(figure: string): Mark | undefined {
  if (forms["."].test(figure)) return ".";
  return forms[","].test(figure) ? "," : undefined;
}

/** The decimal marks that these figures can't do without. */
export function marksShown(figures: string[]): Mark[] {
  // A figure with an exponent is a program's, and says nothing of how people wrote the others.
  const telling = figures.filter((figure) => /^[^e]*[.,][^e]*$/i.test(figure) && !isTwoWay(figure));
  return [...new Set(telling.flatMap((figure) => markIn(figure) ?? []))];
}

/** How a language writes a large amount. Some set off thousands in money alone with a point. */
const sampleOf = (lang: string): string =>
  intl(Intl.NumberFormat, lang, {
    numberingSystem: "latn",
    style: "currency",
    currency: "EUR",
  } as const).format(1_111_111.5);

export const markOf = (lang: string): Mark =>
  intl(Intl.NumberFormat, lang, { numberingSystem: "latn" }).format(1.5).includes(",") ? "," : ".";

/** The decimal mark of a figure such as `1,234`, if what is known around it settles that. */
export function settleMark(
  figure: string,
  { lang, mark }: Evidence,
  isMoney: boolean,
): Mark | undefined {
  if (mark) return mark;
  if (!lang || !isKnown(lang) || (mark === null && !isMoney)) return undefined;
  const usual = markOf(lang);
  // Few prices have three decimals, so “$1,200” on a German page is not taken for 1.2.
  if (figure.includes(usual)) return isMoney ? undefined : usual;
  // French has no use for a point, so it says nothing of “1.200”.
  return sampleOf(lang).includes(usual === "." ? "1,1" : "1.1") ? usual : undefined;
}

/** Rewrites a figure as a program would write it, with every digit kept. */
export const toPlain = (figure: string, mark: Mark): string =>
  figure.replace(mark === "." ? /[, ']/g : /[. ']/g, "").replace(",", ".");

export interface Amount {
  /** With a minus if the amount is negative, however it says so. */
  figure: string;
  /** What stands on each side, such as a currency or a unit. */
  before: string;
  after: string;
  /** Whether it says “about”, “less than” or “more than”, as “~5”, “<5” and “5+” do. */
  isRough: boolean;
}

const amount =
  /^[~≈<>≤≥]? ?([-+(]?) ?([\p{L}\p{M}\p{Sc}%]{1,4}\.?(?!\.)|) ?([-+(]?)(\.?\d(?:[\d., ']*\d)?(?:[eE][-+]?\d+)?)(?:[.,]-+)?(\D{0,24})$/u;

/** Takes apart an amount such as “-€1,200”, “(12.50)”, “12,- €” or “45 ms”. */
export function splitAmount(text: string): Amount | undefined {
  // The point of “$.50” belongs to the figure, and that of “kr.50” to the sign.
  const whole = text.replace(/(^|[^\p{L}\d])\.(?=\d)/u, (_, before: string) => `${before}0.`);
  const [, outer = "", before = "", inner = "", figure, rest = ""] = amount.exec(whole) ?? [];
  if (!figure || !markIn(figure)) return undefined;
  if ((outer + inner).includes("(") && !rest.includes(")")) return undefined;
  // Accounts put a negative amount in brackets, or its minus at the end.
  const isNegative = /[-(]/.test(outer + inner) || /^-( |$)/.test(rest);
  const after = rest.replace(/^-( |$)|^\)|[)+*]$/g, "").trim();
  const isRough = /^[~≈<>≤≥]|[+*]$/.test(text);
  return { figure: isNegative ? `-${figure}` : figure, before, after, isRough };
}
