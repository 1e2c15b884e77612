// Reads a column of spans of time, in seconds.

import { isTwoWay, markIn, marksShown, settleMark, toPlain } from "./figures.ts";
import type { Evidence, Found } from "./kinds.ts";
import { intl } from "./language.ts";
import { tidy } from "./tidy.ts";

/** A year and a month have their mean length, which is enough to put them in order. */
const lengths = {
  year: 31_556_952,
  month: 2_629_746,
  week: 604_800,
  day: 86_400,
  hour: 3600,
  minute: 60,
  second: 1,
  millisecond: 1e-3,
};

/** Programs and people write these, whatever the language. */
const common = {
  mo: lengths.month,
  m: 60,
  mins: 60,
  hrs: 3600,
  secs: 1,
  µs: 1e-6,
  μs: 1e-6,
  us: 1e-6,
  ns: 1e-9,
};

const squeeze = (name: string): string => name.toLowerCase().replace(/[., ]/g, "");

/** The seconds in each unit, by its names in a language. A name that two units share has NaN. */
function namesIn(lang: string): Map<string, number> {
  const names = new Map<string, number>();
  for (const [unit, length] of Object.entries(lengths)) {
    for (const unitDisplay of ["long", "short", "narrow"] as const) {
      const format = intl(Intl.NumberFormat, lang, { style: "unit", unit, unitDisplay } as const);
      for (const count of [1, 2, 5, 11, 1.5]) {
        const name = squeeze(tidy(format.format(count)).replace(/\d/g, ""));
        names.set(name, (names.get(name) ?? length) === length ? length : NaN);
      }
    }
  }
  return names;
}

type Part = [figure: string, unit: string];

const part = /(\d(?:[\d., ']*\d)?) ?([\p{L}\p{M}]+)\.?,? ?/gu;

/** The parts of “2m 10s” or “PT2M10S”. It has none if there is anything else in it. */
function partsOf(text: string): Part[] {
  // Before the T, an M would be months.
  const loose = text.replace(/^P((?:[\d.]+[WD])*)(?:T|$)/, "$1");
  if (loose.replace(part, "")) return [];
  return Array.from(loose.matchAll(part), ([, figure = "", unit = ""]) => [figure, squeeze(unit)]);
}

/** “59:10” is minutes and seconds, and “1:02:00” has hours too. */
function readStopwatch(text: string): number {
  if (!/^\d+(:[0-5]\d){1,2}([.,]\d+)?$/.test(text)) return NaN;
  return text
    .replace(",", ".")
    .split(":")
    .reduce((sum, figure) => sum * 60 + Number(figure), 0);
}

export function readDurations(texts: string[], evidence: Evidence): Found {
  const unsigned = texts.map((text) => text.replace(/^[-+~≈<>] ?/, ""));
  const split = unsigned.map(partsOf);
  const figures = split.flat().map(([figure]) => figure);
  const names = new Map(
    figures.length > 0
      ? [...namesIn("en"), ...namesIn(evidence.lang ?? "en"), ...Object.entries(common)]
      : [],
  );
  const [shown, other] = marksShown(figures);
  const found: Found = { kind: "duration", values: [] };

  function secondsIn([figure, unit]: Part, text: string): number {
    const length = names.get(unit);
    if (!length || !markIn(figure)) return NaN;
    // A program's duration always has a point for decimals.
    const isLocal = isTwoWay(figure) && !text.startsWith("P");
    const mark = isLocal ? (shown ?? settleMark(figure, evidence, false)) : markIn(figure);
    if (isLocal && (!mark || other)) found.doubt ??= { about: "mark", example: text };
    return Number(toPlain(figure, mark ?? ".")) * length;
  }

  found.values = unsigned.map((text, place) => {
    const parts = split[place] ?? [];
    const sign = texts[place]?.startsWith("-") ? -1 : 1;
    if (text === "0") return 0;
    if (parts.length === 0) return sign * readStopwatch(text);
    return sign * parts.reduce((sum, each) => sum + secondsIn(each, text), 0);
  });
  return found;
}
