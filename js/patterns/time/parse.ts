// Reads the datetime forms of HTML, and those that programs print. Pure.

import { monthNamed, twoDigits } from "../../core/values/dates.ts";

/** A value with no zone is held as that same reading on a UTC clock, so that no zone can move it. */
export interface Moment {
  kind: "year" | "month" | "week" | "date" | "yearless" | "time" | "local" | "global";
  date: Date;
}

export type Duration = Partial<
  Record<"weeks" | "days" | "hours" | "minutes" | "seconds" | "milliseconds", number>
>;

export const day = 86_400_000;

const units = { W: "weeks", D: "days", H: "hours", M: "minutes", S: "seconds" } as const;

/** A fraction of each unit is handed down to the next, of which it holds so many. */
const ladder = [
  ["weeks", 7],
  ["days", 24],
  ["hours", 60],
  ["minutes", 60],
  ["seconds", 1000],
  ["milliseconds", 1],
] as const;

/** `1:30:00` is a time of day too, so it counts only where a duration `isExpected`. */
export function parseDuration(written: string, isExpected?: boolean): Duration | undefined {
  const clock = isExpected && /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/.exec(written);
  const value = clock
    ? `${clock[1]}H${clock[2]}M${clock[3] ?? 0}S`
    : written.toUpperCase().replace(",", ".");
  // In “P1M” the M is months, which have no fixed length, and which HTML doesn't allow.
  if (
    !/^(P(?=.*\d)([\d.]+W)?([\d.]+D)?(T([\d.]+H)?([\d.]+M)?([\d.]+S)?)?|(\s*[\d.]+\s*[WDHMS])+)$/.test(
      value,
    )
  )
    return undefined;
  const amounts: Duration = {};
  for (const [, amount, unit] of value.matchAll(/([\d.]+)\s*([A-Z])/g)) {
    if (!(Number(amount) < 1e9)) return undefined;
    amounts[units[unit as keyof typeof units]] = Number(amount);
  }
  let handedDown = 0;
  for (const [unit, size] of ladder) {
    const amount = (amounts[unit] ?? 0) + handedDown;
    amounts[unit] = Math.floor(amount + 1e-6);
    handedDown = Math.max(amount - amounts[unit], 0) * size;
  }
  return amounts;
}

const zones: Record<string, string> = {
  UT: "Z",
  UTC: "Z",
  GMT: "Z",
  EDT: "-04",
  EST: "-05",
  CDT: "-05",
  CST: "-06",
  MDT: "-06",
  MST: "-07",
  PDT: "-07",
  PST: "-08",
};

/** Respells what programs print as HTML has it: Unix time, a spreadsheet's count of days, the dates of email and feeds, and zones after a space. */
function toHtmlForm(written: string): string {
  if (/^\d{9,10}(\.\d+)?$|^\d{12,13}$/.test(written))
    return new Date(Number(written) * (/^\d{12}/.test(written) ? 1 : 1000)).toJSON();
  // Day 25,569 is the first of 1970.
  if (/^[1-9]\d{4}(\.\d+)?$/.test(written))
    return new Date(Math.round((Number(written) - 25_569) * 86_400) * 1000)
      .toJSON()
      .slice(0, written.includes(".") ? 19 : 10);
  return written
    .toUpperCase()
    .replace(
      /^(?:[A-Z]{3,9},? )?(\d\d?) ([A-Z]{3,9}) (\d{4})/,
      (_, date: string, month: string, year: string) =>
        `${year}-${twoDigits(monthNamed(month))}-${twoDigits(date)}`,
    )
    .replace(/(^|[ T])(\d:\d\d)/, (_, before: string, clock: string) => `${before}0${clock}`)
    .replace(
      /(:\d\d(?:\.\d+)?) ?(?:(?:UTC|GMT)?([+-]\d\d(?::?\d\d)?)(?: \(?[A-Z]+\)?| [+-]\d+)?|([A-Z]{1,3}))$/,
      (_, clock: string, offset?: string, name?: string) =>
        clock + (offset ?? zones[name!] ?? name!).replace(/^[+-]\d\d$/, "$&:00"),
    )
    .replace(" ", "T");
}

export function parseMoment(written: string): Moment | undefined {
  const value = toHtmlForm(written);
  const [, year, week] = /^(\d{4})-W(\d\d)$/.exec(value) ?? [];
  if (week) {
    // The first week is the one with 4 January, and each week belongs to the year of its Thursday.
    const fourth = new Date(`${year}-01-04`);
    const monday = +fourth + ((Number(week) - 1) * 7 - ((fourth.getUTCDay() + 6) % 7)) * day;
    return new Date(monday + 3 * day).getUTCFullYear() === Number(year)
      ? { kind: "week", date: new Date(monday) }
      : undefined;
  }

  const isTime = value[2] === ":";
  const isYearless = /^(--)?\d\d-\d\d$/.test(value);
  // 2000 is a leap year, so it has every day.
  const full = isTime ? `2000-01-01T${value}` : isYearless ? `2000-${value.slice(-5)}` : value;
  const [, date, clock, zone] =
    /^(\d{4}(?:-\d\d){0,2})(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/.exec(full) ??
    [];
  // Engines roll 30 February over into March.
  if (
    !date ||
    (isTime && zone) ||
    (clock && date.length < 10) ||
    !new Date(date).toJSON()?.startsWith(date)
  )
    return undefined;
  const moment = new Date(
    clock ? `${date}T${clock}${zone?.replace(/(\d\d)(\d\d)/, "$1:$2") ?? "Z"}` : date,
  );
  const kind = isTime
    ? "time"
    : isYearless
      ? "yearless"
      : zone
        ? "global"
        : clock
          ? "local"
          : date.length === 4
            ? "year"
            : date.length === 7
              ? "month"
              : "date";
  return moment.toJSON() ? { kind, date: moment } : undefined;
}
