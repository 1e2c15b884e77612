// What an item holds for each cell of a column, and what else is known of the cell.

import { isBlank, type Column } from "../../../core/values/column.ts";
import { isTwoWay } from "../../../core/values/figures.ts";
import type { SheetCell } from "../path.ts";
import { isCode } from "./columns.ts";

const hasFigure = (text: string): boolean => /\p{Nd}/u.test(text);

/** A figure with no sign, unit or brackets, which all say something that its spelling would lose. */
const isBare = (text: string): boolean =>
  /^[-−–]?\d[\d.,\s'’]*(e[-+]?\d+)?$/i.test(text.normalize("NFKC"));

function isRespelt({ kind, texts, spellings, isMostlyWords }: Column): boolean {
  const isSpelt = (text: string, place: number): boolean =>
    spellings[place] !== undefined || (kind === "truth" ? isBlank(text) : !hasFigure(text));
  if (isMostlyWords || !texts.every(isSpelt)) return false;
  if (kind !== "number") return kind === "date" || kind === "truth";
  const figures = texts.filter(hasFigure);
  return figures.every(isBare) && !figures.every(isCode);
}

/** A column of numbers, dates or TRUE and FALSE is spelt one way. Any other stays as written. */
export function itemTextsOf(column: Column): string[] {
  const { texts, spellings } = column;
  return isRespelt(column) ? texts.map((text, place) => spellings[place] ?? text) : texts;
}

function valueAt({ kind, texts, spellings, doubt }: Column, place: number): string | undefined {
  const text = texts[place] ?? "";
  const isGap = kind !== "text" && !hasFigure(text);
  if (doubt || isGap) return undefined;
  // A format may read what the column's kind doesn't, but would take “1.200” for a program's number.
  return spellings[place] ?? (isTwoWay(text) ? undefined : text);
}

export function cellAt(column: Column, place: number): SheetCell {
  const text = column.texts[place] ?? "";
  return {
    text,
    value: valueAt(column, place),
    isNo: column.kind === "truth" && (column.values[place] === 0 || isBlank(text)),
  };
}
