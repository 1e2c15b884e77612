// Numbers as people write them. Nothing here reads the page.

export type Mark = "." | ",";

/**
 * The form of a number with each decimal mark. Thousands may be set off by the other mark, a space
 * or an apostrophe, and in India in pairs.
 */
const forms = {
  ".": /^[-−]?(0|[1-9]\d*|[1-9]\d{0,2}([,\s'’]\d{2,3})*[,\s'’]\d{3})(\.\d+)?([eE][-+]?\d+)?$/,
  ",": /^[-−]?(0|[1-9]\d*|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d+)?([eE][-+]?\d+)?$/,
};

/**
 * The decimal marks with which all of these are numbers. Both fit if the texts have
 * no mark, or are like `1,234`.
 */
export const marksFor = (texts: string[]): Mark[] =>
  ([".", ","] as const).filter((mark) => texts.every((text) => forms[mark].test(text)));

export const markOf = (lang: string | undefined): Mark =>
  new Intl.NumberFormat(lang, { numberingSystem: "latn" }).format(1.5).includes(",") ? "," : ".";

/** Rewrites a number as a program would write it, with every digit kept. */
export const toPlain = (text: string, mark: Mark): string =>
  text
    .replace("−", "-")
    .replace(mark === "." ? /[,\s'’]/g : /[.\s'’]/g, "")
    .replace(",", ".");

/** Its groups are a sign or currency, the figure, and a unit. */
const amount =
  /^([-+−(]?\s?(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}\s|kr\.?|Fr\.|[~≈<>])?\s?[-+−]?)(\.?\d(?:[\d.,\s'’]*\d)?)\s?([^\d]{0,12})$/u;

/** Takes apart an amount such as “-€1,200”, “(12.50)” or “45 ms”. */
export function splitAmount(text: string): [figure: string, unit: string] | undefined {
  const [, before = "", figure, after = ""] = amount.exec(text) ?? [];
  if (!figure) return undefined;
  // Accounts put a negative amount in brackets.
  const sign = /[-−(]/.test(before) ? "-" : "";
  return [sign + figure.replace(/^\./, "0."), after.replace(")", "").trim()];
}
