// Puts a column in order: by its values if it has a kind, and else as words.

import { readAmounts } from "../../core/values/amounts.ts";
import { readColumn, type Cell, type Column } from "../../core/values/column.ts";
import { markForThousands } from "../../core/values/doubts.ts";
import { splitAmount } from "../../core/values/figures.ts";
import { tidy } from "../../core/values/tidy.ts";

/** With three decimals, the point may be a mark of thousands. */
const isPlain = (cell: Cell): boolean =>
  typeof cell === "number" || /^-?\d+(\.(\d{1,2}|\d{4,}))?$/.test(cell);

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

/** A sort shows each cell as written, but must put it somewhere. Most such marks are for thousands. */
function readForOrder(cells: Cell[], lang: string | undefined): Column {
  const column = readColumn(cells, lang);
  const { doubt } = column;
  return doubt?.about === "mark" ? readColumn(cells, lang, markForThousands(doubt)) : column;
}

/** “12a” among house numbers, or “3 pears” among apples, still has a figure to go by. */
function withStrays({ kind, values, texts }: Column, lang: string | undefined): number[] {
  if (!/number|money|measure/.test(kind)) return values;
  return values.map((value, place) => {
    const amount = Number.isNaN(value) && splitAmount(tidy(texts[place] ?? ""));
    const figure = amount && !amount.before ? amount.figure : "";
    return figure ? (readAmounts([figure], { lang }).values[0] ?? NaN) : value;
  });
}

const sampleSize = 40;

/** A look at some of a long column's cells spares the reader one that has only names. */
function isAllWords(cells: Cell[], lang: string | undefined): boolean {
  const step = Math.floor(cells.length / sampleSize);
  const sample = [...new Set(cells.filter((_, place) => place % step === 0))];
  const isVaried = step > 1 && sample.length * 2 > sampleSize;
  if (!isVaried || !sample.every((cell) => /^(\p{L}|$)/u.test(`${cell}`))) return false;
  return readColumn(sample, lang).kind === "text";
}

/** Among words, amounts come first, as a collator has them. */
function rankWords(texts: string[], amounts: number[], lang: string | undefined): number[] {
  const isWord = (text: string, place: number): boolean =>
    Number.isNaN(amounts[place] ?? NaN) && /[\p{L}\p{N}\p{So}]/u.test(text);
  const last = amounts.reduce((most, amount) => (amount > most ? amount : most), 0);
  const ranks = new Map<string, number>();
  asWords([...new Set(texts.filter(isWord))], lang).forEach((text, place) => {
    ranks.set(text, (last + 1) * (place + 1));
  });
  return texts.map((text, place) => ranks.get(text) ?? amounts[place] ?? NaN);
}

/** Gives each cell its rank, which equal ones share. One that is empty, or is a gap among values, has NaN. */
export function rank(cells: Cell[], lang: string | undefined): number[] {
  if (cells.every(isPlain)) return cells.map(Number);
  if (isAllWords(cells, lang)) return rankWords(cells.map(String), [], lang);
  const column = readForOrder(cells, lang);
  const { kind, texts, isMostlyWords } = column;
  const values = withStrays(column, lang);
  if (kind !== "text" && !isMostlyWords) return values;
  // Among titles, “May 4” and “No” are titles too.
  return rankWords(texts, kind === "date" || kind === "truth" ? [] : values, lang);
}
