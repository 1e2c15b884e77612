// Puts a moment or a duration into words. Pure, but for the reader's time zone.

import { day, parseDuration, parseMoment, type Duration, type Moment } from "./parse.ts";

export type Format = "relative" | "date" | "time" | "datetime" | "duration";

const formatters = new Map<string, unknown>();

/** Making a formatter costs far more than using one. */
function intl<Formatter, Options>(Kind: new (lang?: string, options?: Options) => Formatter, lang: string | undefined, options: Options): Formatter {
  const key = JSON.stringify([Kind.name, lang, options]);
  if (!formatters.has(key)) formatters.set(key, new Kind(lang, options));
  return formatters.get(key) as Formatter;
}

/** Shows no more than the value holds: a month stays a month, whatever the format. */
function absolute({ kind, date }: Moment, format: Format | "full", lang?: string): string {
  const isFull = format === "full";
  const dateStyle = isFull ? "full" : "medium";
  const timeStyle = isFull && kind === "global" ? "long" : isFull && date.getUTCSeconds() ? "medium" : "short";
  const both: Intl.DateTimeFormatOptions = { ...(format !== "time" && { dateStyle }), ...(format !== "date" && { timeStyle }) };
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
  const formatter = intl(Intl.DateTimeFormat, lang, { ...options[kind], ...(kind !== "global" && { timeZone: "UTC" }) });
  return kind === "week" ? formatter.formatRange(date, +date + 6 * day) : formatter.format(date);
}

/** The same reading on a UTC clock as on the reader's. */
const onWall = (date: Date): Date => new Date(+date - date.getTimezoneOffset() * 60_000);

function distance({ kind, date }: Moment, now: Date): [number, Intl.RelativeTimeFormatUnit] {
  const [then, today] = [kind === "global" ? onWall(date) : date, onWall(now)];
  const minutes = Math.trunc((+date - +(kind === "global" ? now : today)) / 60_000);
  const days = Math.floor(+then / day) - Math.floor(+today / day);
  const years = then.getUTCFullYear() - today.getUTCFullYear();
  const months = years * 12 + then.getUTCMonth() - today.getUTCMonth();
  const hasClock = kind === "global" || kind === "local";

  if (hasClock && !minutes) return [0, "second"];
  if (hasClock && Math.abs(minutes) < 60) return [minutes, "minute"];
  if (hasClock && Math.abs(minutes) < 24 * 60) return [Math.trunc(minutes / 60), "hour"];
  if (kind === "week" && Math.abs(days) < 56) return [Math.ceil(days / 7), "week"];
  if ((hasClock || kind === "date") && Math.abs(days) < 31) return [days, "day"];
  return kind === "year" || Math.abs(months) > 11 ? [years, "year"] : [months, "month"];
}

/** What Intl.DurationFormat gives, which came after our oldest browsers. */
function span(duration: Duration, style: "short" | "long", lang?: string): string {
  const units = (["weeks", "days", "hours", "minutes", "seconds", "milliseconds"] as const).filter((unit) => duration[unit]);
  const amounts = (units[0] ? units : (["seconds"] as const)).map((unit) =>
    intl(Intl.NumberFormat, lang, { style: "unit", unit: unit.slice(0, -1), unitDisplay: style } as const).format(duration[unit] ?? 0),
  );
  return intl(Intl.ListFormat, lang, { type: "unit", style } as const).format(amounts);
}

/** The text and the title for a `datetime` value, or undefined if it can't be read in that format. */
export function phrase(value: string, format: Format, lang: string | undefined, now: Date): [text: string, title: string] | undefined {
  const duration = parseDuration(value);
  if (duration) return [span(duration, "short", lang), span(duration, "long", lang)];
  const moment = parseMoment(value);
  if (!moment || format === "duration") return undefined;
  const isRelative = format === "relative" && moment.kind !== "time" && moment.kind !== "yearless";
  const text = isRelative ? intl(Intl.RelativeTimeFormat, lang, { numeric: "auto" }).format(...distance(moment, now)) : absolute(moment, format, lang);
  return [text, absolute(moment, "full", lang)];
}
