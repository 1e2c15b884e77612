// Says how long ago a moment was, or how soon it is.

import { intl } from "../../core/values/language.ts";
import { day, type Moment } from "../../core/values/moments.ts";

/** A date whose UTC fields read as the reader's own clock does, as a Moment with no zone has them. */
const onWall = (date: Date): Date => new Date(+date - date.getTimezoneOffset() * 60_000);

const daysInYear = 365.25;

/** Rounds half away from zero, so that the past and the future round alike. */
const round = (amount: number): number => Math.sign(amount) * Math.round(Math.abs(amount) - 1e-9);

/** The amount, its unit, and whether the calendar agrees, so that “yesterday” or “last year” is true. */
function distance(
  { kind, date }: Moment,
  now: Date,
): [number, Intl.RelativeTimeFormatUnit, isOnCalendar: boolean] {
  const then = kind === "global" ? onWall(date) : date;
  const today = onWall(now);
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

export function wordRelative(moment: Moment, now: Date, lang?: string): string {
  const [amount, unit, isOnCalendar] = distance(moment, now);
  return intl(Intl.RelativeTimeFormat, lang, {
    numeric: isOnCalendar ? "auto" : "always",
  } as const).format(amount, unit);
}
