// Range filters: reads a field's values on the scale of the inputs that bound it.

import { readColumn, type Cell, type Column } from "../../core/values/column.ts";
import type { Doubt } from "../../core/values/kinds.ts";
import { intl } from "../../core/values/language.ts";
import { day, parseMoment } from "../../core/values/moments.ts";

export type Scale = "number" | "date";

/** The scale of each type of input that can be one end of a range. */
export const scales = /* @__PURE__ */ new Map<string, Scale>([
  ["number", "number"],
  ["range", "number"],
  ["date", "date"],
  ["datetime-local", "date"],
]);

export interface Bound {
  side: "min" | "max";
  scale: Scale;
  /** A date is its reading on a UTC clock. */
  limit: number;
}

/** NaN if the input sets no limit: it is empty, or is a slider at its own end. */
export function limitOf(input: HTMLInputElement, side: Bound["side"]): number {
  const { type, value, valueAsNumber: limit } = input;
  if (type === "range" && isAtEnd(input, side)) return NaN;
  if (scales.get(type) === "number" || side === "min") return limit;
  // “Until 4 May” includes all of that day, and “until 9:30” all of that minute.
  const timeLength = /T\d\d:\d\d$/.test(value) ? 60_000 : 1000;
  return limit + (type === "date" ? day : timeLength) - 1;
}

/** A slider stops short of its `max` if its steps don't lead there, so a copy is pushed as far as it goes. */
function isAtEnd(slider: HTMLInputElement, side: Bound["side"]): boolean {
  const trial = slider.cloneNode() as HTMLInputElement;
  trial.value = side === "min" ? `${-Number.MAX_SAFE_INTEGER}` : `${Number.MAX_SAFE_INTEGER}`;
  return trial.value === slider.value;
}

/** A gap is NaN, and so is within no bound. */
export const isWithin = (value: number, { side, limit }: Bound): boolean =>
  side === "min" ? value >= limit : value <= limit;

function amountsIn({ kind, values }: Column): number[] {
  if (!/number|money|percent|measure|duration/.test(kind)) return values.map(() => NaN);
  // People type 12 for 12%. Rounding takes off the error of the arithmetic, as in 0.07 × 100.
  const factor = kind === "percent" ? 100 : 1;
  return values.map((value) => Number((value * factor).toPrecision(15)));
}

/** Gives a moment's reading on the clocks of a zone. One that is not named, or not known, is the reader's. */
function clockOf(timeZone: string | undefined): (date: Date) => number {
  const readersClock = (date: Date): number => date.getTime() - date.getTimezoneOffset() * 60_000;
  if (!timeZone) return readersClock;
  try {
    const format = intl(Intl.DateTimeFormat, "en", {
      timeZone,
      timeZoneName: "longOffset",
    } as const);
    return (date) => {
      const [, sign, hours = 0, minutes = 0] =
        /([-+−])(\d\d):(\d\d)/.exec(format.format(date)) ?? [];
      const offset = (Number(hours) * 60 + Number(minutes)) * 60_000;
      return date.getTime() + (sign === "+" ? offset : -offset);
    };
  } catch {
    return readersClock;
  }
}

/** A moment falls on the day that the page shows for it. Numbers are read as `data-format` reads them, such as Unix times. */
function datesIn(
  { kind, values, texts, spellings }: Column,
  timeZone: string | undefined,
): number[] {
  if (kind !== "date" && kind !== "number") return values.map(() => NaN);
  const clock = clockOf(timeZone);
  return texts.map((text, place) => {
    const moment = parseMoment(kind === "number" ? text : (spellings[place] ?? ""));
    if (moment?.kind === "global") return clock(moment.date);
    return (kind === "number" ? moment?.date.getTime() : values[place]) ?? NaN;
  });
}

/** A value for each cell, or the doubt if the cells can be read two ways. */
export function readOnScale(
  cells: Cell[],
  scale: Scale,
  lang: string | undefined,
  timeZone?: string,
): { values: number[]; doubt: Doubt | undefined } {
  const column = readColumn(cells, lang);
  const values = scale === "date" ? datesIn(column, timeZone) : amountsIn(column);
  return { values, doubt: column.doubt };
}
