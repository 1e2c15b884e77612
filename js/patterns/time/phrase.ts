// Puts a moment or a duration into words. It touches no DOM, so the tools use it too.

import { intl, isKnown } from "../../core/values/language.ts";
import { parseDuration, wordDuration } from "./duration.ts";
import { day, parseMoment, type Moment } from "../../core/values/moments.ts";
import { wordRelative } from "./relative.ts";

export type Format = "relative" | "date" | "time" | "datetime" | "duration" | "text";

/** "full" is the long form that goes in the title. */
type Detail = Format | "full";

function timeStyleOf({ kind, date }: Moment, detail: Detail): "short" | "medium" | "long" {
  if (detail !== "full") return "short";
  if (kind === "global") return "long";
  return date.getUTCSeconds() ? "medium" : "short";
}

/** Shows no more than the value holds: a month stays a month, whatever the format. */
function optionsFor(moment: Moment, detail: Detail): Intl.DateTimeFormatOptions {
  const dateStyle = detail === "full" ? "full" : "medium";
  const timeStyle = timeStyleOf(moment, detail);
  const both: Intl.DateTimeFormatOptions = {
    ...(detail !== "time" && { dateStyle }),
    ...(detail !== "date" && { timeStyle }),
  };
  const options: Record<Moment["kind"], Intl.DateTimeFormatOptions> = {
    // A Gregorian year or month has no exact match in another calendar.
    year: { year: "numeric", calendar: "gregory" },
    month: { year: "numeric", month: "long", calendar: "gregory" },
    yearless: { month: "long", day: "numeric", calendar: "gregory" },
    week: { dateStyle },
    date: { dateStyle },
    time: { timeStyle },
    local: both,
    global: both,
  };
  return options[moment.kind];
}

function zoneName(date: Date, lang?: string, timeZone?: string): string | undefined {
  const formatter = intl(Intl.DateTimeFormat, lang, { timeZone, timeZoneName: "short" } as const);
  return formatter.formatToParts(date).find(({ type }) => type === "timeZoneName")?.value;
}

/** `zone` is the author's data-time-zone, in which "local" means the reader's own. */
function wordAbsolute(moment: Moment, detail: Detail, lang?: string, zone?: string): string {
  const { kind, date } = moment;
  const namedZone = zone && zone.toLowerCase() !== "local" ? zone : undefined;
  const timeZone = kind === "global" ? namedZone : "UTC";
  const formatter = intl(Intl.DateTimeFormat, lang, { ...optionsFor(moment, detail), timeZone });
  if (kind === "week") return formatter.formatRange(date, date.getTime() + 6 * day);

  const text = formatter.format(date);
  if (!zone || detail === "date") return text;
  // The full form of a global time names its zone already. A local time is taken to be in the named zone.
  const needsName = kind === "global" ? detail !== "full" : kind === "local" && namedZone;
  const name = needsName && zoneName(date, lang, namedZone);
  return name ? `${text} ${name}` : text;
}

/** The text and the title for a `datetime` value, or what is wrong with it. Undefined if the browser lacks the language. */
export function wordTime(
  value: string,
  format: Format,
  lang: string | undefined,
  zone?: string,
  now = new Date(),
): [text: string, title: string] | string | undefined {
  if (format === "text") return undefined;
  const duration = parseDuration(value, format === "duration");
  if (duration) {
    if (!isKnown(lang)) return undefined;
    return [wordDuration(duration, "short", lang), wordDuration(duration, "long", lang)];
  }

  const moment = format === "duration" ? undefined : parseMoment(value);
  if (!moment)
    return `can't show "${value}" as ${format}. Use a value such as 2031-05-04, 2031-05-04T21:10Z or PT31M.`;
  if (!isKnown(lang)) return undefined;
  const isRelative = format === "relative" && moment.kind !== "time" && moment.kind !== "yearless";
  try {
    const text = isRelative
      ? wordRelative(moment, now, lang)
      : wordAbsolute(moment, format, lang, zone);
    return [text, wordAbsolute(moment, "full", lang, zone)];
  } catch {
    return `data-time-zone="${zone}" is not valid. Use UTC, local, or a name such as Europe/Paris.`;
  }
}
