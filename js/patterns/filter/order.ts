// Puts a column of texts in order: as numbers or dates if most of them are, and else as words.

import { monthNamed, readDates } from "../../core/values/old-dates.ts";
import { markOf, marksFor, splitAmount, toPlain } from "../../core/values/old-figures.ts";

const scales: Record<string, number> = {
  k: 1e3,
  K: 1e3,
  M: 1e6,
  bn: 1e9,
  G: 1e9,
  kB: 1e3,
  KB: 1e3,
  MB: 1e6,
  GB: 1e9,
  TB: 1e12,
  KiB: 2 ** 10,
  MiB: 2 ** 20,
  GiB: 2 ** 30,
  ms: 0.001,
  min: 60,
  h: 3600,
  km: 1e3,
  cm: 0.01,
  mm: 0.001,
  kg: 1e3,
  ml: 0.001,
};

const isMost = (some: unknown[], all: unknown[]): boolean => some.length * 2 > all.length;

/** With three decimals, the point may be a mark of thousands. */
const isPlain = (text: string): boolean =>
  /^-?\d+(\.(\d{1,2}|\d{4,})|(\.\d+)?e[-+]\d+)?$/i.test(text);

function asAmounts(texts: string[], lang: string | undefined): number[] | undefined {
  if (texts.every(isPlain)) return texts.map(Number);
  const amounts = texts.map(splitAmount);
  const figures = amounts.flatMap((amount) =>
    amount && marksFor([amount[0]])[0] ? amount[0] : [],
  );
  const marks = marksFor(figures);
  if (!isMost(figures, texts) || !marks[0]) return undefined;
  const mark = marks[1] ? markOf(lang) : marks[0];
  return amounts.map((amount) =>
    amount ? Number(toPlain(amount[0], mark)) * (scales[amount[1]] ?? 1) : NaN,
  );
}

function toTime(text: string): number {
  const clock = /^(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?$/.exec(text);
  // 59:10 is less than 1:02:00, whether these are races or times of day.
  if (clock)
    return clock
      .slice(1)
      .filter(Boolean)
      .reduce((sum, part) => sum * 60 + Number(part), 0);
  const hasMonth =
    /\d{4}/.test(text) && /^(?:\w+,? )??(?:\d\d? )?([a-z]{3,9})\.? \d/i.exec(text)?.[1];
  if (/^\d{4}-\d\d/.test(text)) return Date.parse(text.replace(" ", "T")) || Date.parse(text);
  return hasMonth && monthNamed(hasMonth) ? Date.parse(text) : NaN;
}

function asTimes(texts: string[], lang: string | undefined): number[] | undefined {
  const dates = /^\d{4}-/.test(texts[0]!) ? undefined : readDates(texts, lang);
  const times = (Array.isArray(dates) ? dates : texts).map(toTime);
  return isMost(
    times.filter((time) => !Number.isNaN(time)),
    texts,
  )
    ? times
    : undefined;
}

/** A collator is slow, but has little to do when the texts are nearly in order already. */
function asWords(texts: string[], lang: string | undefined): string[] {
  const keyed = texts.map((text) => {
    const [, words = "", digits] = /^(\D*)(\d*)/.exec(text) ?? [];
    return { text, words: words.toLowerCase(), amount: Number(digits) };
  });
  const nearly = keyed.toSorted((a, b) => {
    if (a.words === b.words) return a.amount - b.amount;
    return a.words < b.words ? -1 : 1;
  });
  return nearly
    .map(({ text }) => text)
    .toSorted(new Intl.Collator(lang, { numeric: true }).compare);
}

/** Gives each text its rank, which equal ones share. One that is empty, or is no number among numbers, has NaN. */
export function rank(texts: string[], lang: string | undefined): number[] {
  if (texts.every(isPlain)) return texts.map(Number);
  const distinct = [...new Set(texts)].filter((text) => /[\p{L}\p{N}\p{So}]/u.test(text));
  const amounts =
    distinct[0] === undefined ? [] : (asAmounts(distinct, lang) ?? asTimes(distinct, lang));
  const ranks = new Map(
    (amounts ? distinct : asWords(distinct, lang)).map((text, place) => [
      text,
      amounts ? amounts[place] : place,
    ]),
  );
  return texts.map((text) => ranks.get(text) ?? NaN);
}
