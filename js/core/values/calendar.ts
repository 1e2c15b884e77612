// How a language writes dates, as `Intl` says.

import { intl, isKnown } from "./language.ts";
import { tidy } from "./tidy.ts";

export type Order = "dmy" | "mdy" | "ymd";

export interface Habit {
  /** Plain “en” has none, because its countries differ. */
  order: string | undefined;
  hasHyphens: boolean;
  isGregorian: boolean;
}

export function habitOf(lang: string | undefined): Habit {
  if (!lang || lang === "en" || !isKnown(lang))
    return { order: undefined, hasHyphens: false, isGregorian: true };
  const format = intl(Intl.DateTimeFormat, lang, {});
  const fields = format.formatToParts(0).filter(({ type }) => /^(day|month|year)$/.test(type));
  return {
    order: fields.map(({ type }) => type[0]).join(""),
    hasHyphens: format.format(0).includes("-"),
    isGregorian: format.resolvedOptions().calendar === "gregory",
  };
}

export const wordsIn = (text: string): string[] =>
  text.toLowerCase().match(/[\p{L}\p{M}]+(?:\.[\p{L}\p{M}]+)*/gu) ?? [];

export interface Names {
  /** From 1 to 12, by each name. */
  months: Map<string, number>;
  /** The other words that a date may have, such as “Sunday”, “de” and “年”. */
  fillers: Set<string>;
}

const styles: Intl.DateTimeFormatOptions[] = [
  { month: "long" },
  { month: "short" },
  { dateStyle: "full" },
  { weekday: "short", day: "numeric", month: "short", year: "numeric" },
];

function addNames({ months, fillers }: Names, lang: string): void {
  for (const style of styles) {
    const format = intl(Intl.DateTimeFormat, lang, { ...style, calendar: "gregory" });
    // The 15th of the months of a year falls on every day of the week.
    for (let month = 0; month < 12; month++) {
      for (const { type, value } of format.formatToParts(new Date(2000, month, 15))) {
        const words = wordsIn(tidy(value));
        // A month's name may come with a small word, as in Catalan's “de maig”.
        const name = type === "month" && !/\d/.test(tidy(value)) && words.pop();
        if (name) months.set(name, month + 1);
        for (const word of words) fillers.add(word);
      }
    }
  }
}

const namesByLanguage = /* @__PURE__ */ new Map<string | undefined, Names>();

/** The words of dates in a language and in English. They are slow to gather, so they are kept. */
export function namesIn(lang: string | undefined): Names {
  const known = namesByLanguage.get(lang);
  if (known) return known;
  // People write these, but Intl doesn't in every locale.
  const names = {
    months: new Map(Object.entries({ sept: 9, mrz: 3 })),
    fillers: new Set(["st", "nd", "rd", "th", "er", "of", "at", "um", "à"]),
  };
  for (const locale of new Set(["en", lang ?? "en"])) addNames(names, locale);
  namesByLanguage.set(lang, names);
  return names;
}
