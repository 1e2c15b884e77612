// The one reader of values. A column's cells and a language go in, and its kind and values come out,
// or the reason that it can't tell. Nothing here reads the page.

import { readAmounts } from "./amounts.ts";
import { readClocks } from "./clocks.ts";
import { readDates } from "./dates.ts";
import { readDurations } from "./durations.ts";
import type { Doubt, Evidence, Found, Kind, KindReader } from "./kinds.ts";
import { tidy } from "./tidy.ts";
import { readTruths } from "./truths.ts";
import { readVersions } from "./versions.ts";

/** A person's text, or a number that a program gave, which is never local. */
export type Cell = string | number;

export interface Column {
  /** It is "text" if the cells are no values, or if there is a doubt. */
  kind: Kind | "text";
  /** One for each cell. NaN is a gap: a blank, a word such as “TBD”, or a cell of another kind. */
  values: number[];
  /** Each cell's own text. */
  texts: string[];
  /** The unit or currency as the cells write it. It is empty if they have none, or many currencies. */
  unit: string;
  /** Each cell as a program would write it, such as `1200.5 €` or `2031-05-04`, if there is a way. */
  spellings: (string | undefined)[];
  /** Whether words outnumber the values, as in a column of titles of which one is “1917”. */
  isMostlyWords: boolean;
  /** Why it can't tell, if the cells can be read two ways. */
  doubt?: Doubt | undefined;
}

/** The first that reads every cell wins, or else the one that reads most. */
const figureReaders: KindReader[] = [
  readClocks,
  readDates,
  readAmounts,
  readDurations,
  readVersions,
];

/** What people write where there is no value. */
export const isBlank = (text: string): boolean =>
  /^([-–—?.…]*|#?n\/?a|null|nan|none|tb[acd])$/i.test(text);

const countOf = ({ values }: Found): number =>
  values.reduce((count, value) => count + (Number.isNaN(value) ? 0 : 1), 0);

const sampleSize = 24;

/** A look at a few cells spares a long column the readers that have no chance. */
function hasChance(read: KindReader, texts: string[], evidence: Evidence): boolean {
  if (texts.length <= sampleSize * 2) return true;
  const step = Math.floor(texts.length / sampleSize);
  const sample = texts.filter((_, place) => place % step === 0);
  const found = read(sample, evidence);
  // A version may show itself in one cell alone.
  return (
    countOf(found) > 0 || (found.kind === "version" && sample.some((text) => /^\d/.test(text)))
  );
}

/** The kind that at least half of the texts are of. */
function readFigures(texts: string[], evidence: Evidence): Found | undefined {
  let best: Found | undefined;
  let most = Math.ceil(texts.length / 2) - 1;
  for (const read of figureReaders) {
    if (most === texts.length) break;
    if (!hasChance(read, texts, evidence)) continue;
    const found = read(texts, evidence);
    if (countOf(found) <= most) continue;
    best = found;
    most = countOf(found);
  }
  return best;
}

/** Yes and no, or the names of months. */
function readWords(texts: string[], evidence: Evidence): Found | undefined {
  const truths = readTruths(texts);
  const hasBoth = truths.values.includes(0) && truths.values.includes(1);
  if (countOf(truths) * 2 > texts.length || (hasBoth && texts.length < 8)) return truths;
  const months = texts.length > 2 && texts.length <= 12 ? readDates(texts, evidence) : undefined;
  return months && countOf(months) === texts.length ? months : undefined;
}

/** An exponent marks a figure as a program's. */
const toText = (cell: Cell): string =>
  typeof cell === "number" ? cell.toExponential() : tidy(cell);

/** `mark` is the decimal mark of the file that the column is from, if the rest of it shows one. */
export function readColumn(
  cells: readonly Cell[],
  lang: string | undefined,
  mark?: Evidence["mark"],
): Column {
  const tidied = cells.map(toText);
  const filled = [...new Set(tidied)].filter((text) => !isBlank(text));
  const figures = filled.filter((text) => /\d/.test(text));
  // Words among figures are gaps, and have no say in how the figures are read.
  const texts = figures.length > 0 ? figures : filled;
  const found = (figures.length > 0 ? readFigures : readWords)(texts, { lang, mark });
  const sure = found?.doubt ? undefined : found;
  const places = new Map(sure ? texts.map((text, place) => [text, place]) : []);
  const cellPlaces = tidied.map((text) => places.get(text) ?? texts.length);
  return {
    kind: sure?.kind ?? "text",
    values: cellPlaces.map((place) => sure?.values[place] ?? NaN),
    texts: cells.map(String),
    unit: sure?.unit ?? "",
    spellings: cellPlaces.map((place) => sure?.spellings?.[place]),
    isMostlyWords: !found || countOf(found) * 2 < filled.length,
    doubt: found?.doubt,
  };
}
