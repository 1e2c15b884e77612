// Reads a duration, and puts it into words.

import { intl } from "../../core/values/language.ts";

/** Each unit, largest first, with how many of the next it holds. */
const ladder = [
  ["weeks", 7],
  ["days", 24],
  ["hours", 60],
  ["minutes", 60],
  ["seconds", 1000],
  ["milliseconds", 1],
] as const;

export type Duration = Partial<Record<(typeof ladder)[number][0], number>>;

const units = { W: "weeks", D: "days", H: "hours", M: "minutes", S: "seconds" } as const;

/** As in “P1DT2H”. An M before the T would be months, which have no fixed length, and which HTML doesn't allow. */
const isoForm = /^P(?=.*\d)([\d.]+W)?([\d.]+D)?(T([\d.]+H)?([\d.]+M)?([\d.]+S)?)?$/;

/** As in “1H 30M”. */
const looseForm = /^(\s*[\d.]+\s*[WDHMS])+$/;

const clockForm = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

/** Turns each fraction into the next unit, as 1.5 hours into 1 hour and 30 minutes. */
function inWholeUnits(amounts: Duration): Duration {
  const whole: Duration = {};
  let handedDown = 0;
  for (const [unit, size] of ladder) {
    const amount = (amounts[unit] ?? 0) + handedDown;
    // The allowance keeps 5.9999999 from being cut to 5.
    whole[unit] = Math.floor(amount + 1e-6);
    handedDown = Math.max(amount - whole[unit], 0) * size;
  }
  return whole;
}

/** `1:30:00` is a time of day too, so it counts only where a duration `isExpected`. */
export function parseDuration(written: string, isExpected?: boolean): Duration | undefined {
  const clock = isExpected && clockForm.exec(written);
  const value = clock
    ? `${clock[1]}H${clock[2]}M${clock[3] ?? 0}S`
    : written.toUpperCase().replace(",", ".");
  if (!isoForm.test(value) && !looseForm.test(value)) return undefined;
  const amounts: Duration = {};
  for (const [, figure, unit] of value.matchAll(/([\d.]+)\s*([A-Z])/g)) {
    const amount = Number(figure);
    if (Number.isNaN(amount) || amount >= 1e9) return undefined;
    amounts[units[unit as keyof typeof units]] = amount;
  }
  return inWholeUnits(amounts);
}

/** Gives what Intl.DurationFormat would, which our oldest browsers lack. */
export function wordDuration(duration: Duration, style: "short" | "long", lang?: string): string {
  const used = ladder.map(([unit]) => unit).filter((unit) => duration[unit]);
  if (used.length === 0) used.push("seconds");
  const amounts = used.map((unit) => {
    const options = { style: "unit", unit: unit.slice(0, -1), unitDisplay: style } as const;
    return intl(Intl.NumberFormat, lang, options).format(duration[unit] ?? 0);
  });
  return intl(Intl.ListFormat, lang, { type: "unit", style } as const).format(amounts);
}
