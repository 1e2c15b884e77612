// Puts a moment or a duration into words. Pure, but for the reader's time zone.

import { intl, isKnown } from "../../core/values/language.ts";
import { day, parseDuration, parseMoment, type Duration, type Moment } from "./parse.ts";

export type Format = "relative" | "date" | "time" | "datetime" | "duration";

/** Shows no more than the value holds: a month stays a month, whatever the format. */
function absolute(
  { kind, date }: Moment,
  format: Format | "full",
  lang?: string,
  zone?: string,
): string {
  const isFull = format === "full";
  const dateStyle = isFull ? "full" : "medium";
  const timeStyle =
    isFull && kind === "global" ? "long" : isFull && date.getUTCSeconds() ? "medium" : "short";
  const both: Intl.DateTimeFormatOptions = {
    ...(format !== "time" && { dateStyle }),
    ...(format !== "date" && { timeStyle }),
  };
  const options: Record<Moment["kind"], Intl.DateTimeFormatOptions> = {
    // A year or a month of ours is not one of another calendar's.
    year: { year: "numeric", calendar: "gregory" },
    month: { year: "numeric", month: "long", calendar: "gregory" },
    yearless: { month: "long", day: "numeric", calendar: "gregory" },
    week: { dateStyle },
    date: { dateStyle },
    time: { timeStyle },
    local: both,
    global: both,
  };
  const named = zone && zone.toLowerCase() !== "local" ? { timeZone: zone } : {};
  const formatter = intl(Intl.DateTimeFormat, lang, {
    ...options[kind],
    ...(kind === "global" ? named : { timeZone: "UTC" }),
  });
  const text =
    kind === "week" ? formatter.formatRange(date, +date + 6 * day) : formatter.format(date);
  // A reading of the clock is taken to be in the zone that is named. A long time has its zone already.
  const hasZone =
    zone &&
    (kind === "global" ? timeStyle !== "long" : kind === "local" && named.timeZone) &&
    format !== "date";
  const name =
    hasZone &&
    intl(Intl.DateTimeFormat, lang, { ...named, timeZoneName: "short" } as const)
      .formatToParts(date)
      .find(({ type }) => type === "timeZoneName");
  return name ? `${text} ${name.value}` : text;
}

/** The same reading on a UTC clock as on the reader's. */
const onWall = (date: Date): Date => new Date(+date - date.getTimezoneOffset() * 60_000);

const daysInYear = 365.25;

/** Rounds half away from zero, so that the past and the future round alike. */
const round = (amount: number): number => Math.sign(amount) * Math.round(Math.abs(amount) - 1e-9);

/** The amount, its unit, and whether the calendar agrees, so that “yesterday” or “last year” is true. */
function distance(
  { kind, date }: Moment,
  now: Date,
): [number, Intl.RelativeTimeFormatUnit, isOnCalendar: boolean] {
  const [then, today] = [kind === "global" ? onWall(date) : date, onWall(now)];
  const minutes = (+date - +(kind === "global" ? now : today)) / 60_000;
  const calendarDays = Math.floor(+then / day) - Math.floor(+today / day);
  const calendarYears = then.getUTCFullYear() - today.getUTCFullYear();
  const calendarMonths = calendarYears * 12 + then.getUTCMonth() - today.getUTCMonth();
  const hasClock = kind === "global" || kind === "local";
  if (kind === "year") return [calendarYears, "year", true];
  if (kind === "week" && Math.abs(calendarDays) < 56)
    return [Math.ceil(calendarDays / 7), "week", true];
  if (hasClock && Math.abs(minutes) < 1) return [0, "second", true];
  if (hasClock && Math.abs(round(minutes)) < 60) return [round(minutes), "minute", true];
  if (hasClock && Math.abs(round(minutes / 60)) < 24) return [round(minutes / 60), "hour", true];

  const days = hasClock ? minutes / 1440 : calendarDays;
  if (kind !== "month" && Math.abs(round(days)) < 31)
    return [round(days), "day", round(days) === calendarDays];
  const months = kind === "month" ? calendarMonths : (days * 12) / daysInYear;
  return Math.abs(round(months)) < 12
    ? [round(months), "month", round(months) === calendarMonths]
    : [round(months / 12), "year", round(months / 12) === calendarYears];
}

function relative(moment: Moment, now: Date, lang?: string): string {
  const [amount, unit, isOnCalendar] = distance(moment, now);
  return intl(Intl.RelativeTimeFormat, lang, {
    numeric: isOnCalendar ? "auto" : "always",
  } as const).format(amount, unit);
}

/** What Intl.DurationFormat gives, which came after our oldest browsers. */
function span(duration: Duration, style: "short" | "long", lang?: string): string {
  const units = (["weeks", "days", "hours", "minutes", "seconds", "milliseconds"] as const).filter(
    (unit) => duration[unit],
  );
  const amounts = (units[0] ? units : (["seconds"] as const)).map((unit) =>
    intl(Intl.NumberFormat, lang, {
      style: "unit",
      unit: unit.slice(0, -1),
      unitDisplay: style,
    } as const).format(duration[unit] ?? 0),
  );
  return intl(Intl.ListFormat, lang, { type: "unit", style } as const).format(amounts);
}

/** The text and the title for a `datetime` value, or what is wrong with it. Undefined if the browser lacks the language. */
export function wordTime(
  value: string,
  format: Format,
  lang: string | undefined,
  zone?: string,
  now = new Date(),
): [text: string, title: string] | string | undefined {
  const duration = parseDuration(value, format === "duration");
  const moment = format === "duration" ? undefined : parseMoment(value);
  if (!duration && !moment)
    return `can't show "${value}" as ${format}. Use a value such as 2031-05-04, 2031-05-04T21:10Z or PT31M.`;
  if (!isKnown(lang)) return undefined;
  if (duration) return [span(duration, "short", lang), span(duration, "long", lang)];
  const isRelative =
    format === "relative" && moment!.kind !== "time" && moment!.kind !== "yearless";
  try {
    return [
      isRelative ? relative(moment!, now, lang) : absolute(moment!, format, lang, zone),
      absolute(moment!, "full", lang, zone),
    ];
  } catch {
    return `data-time-zone="${zone}" is not valid. Use UTC, local, or a name such as Europe/Paris.`;
  }
}
