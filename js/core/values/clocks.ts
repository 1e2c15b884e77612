// Reads a column of times of day.

import type { Evidence, Found } from "./kinds.ts";
import { intl } from "./language.ts";
import { tidy } from "./tidy.ts";

const squeeze = (words: string): string => words.toLowerCase().replace(/[. ]/g, "");

/** A language's words for before and after noon. */
function halvesIn(lang: string | undefined): string[] {
  const format = intl(Intl.DateTimeFormat, lang ?? "en", {
    hour: "numeric",
    hour12: true,
    timeZone: "UTC",
  } as const);
  return [9, 15].map((hour) => {
    const parts = format.formatToParts(hour * 3_600_000);
    return squeeze(tidy(parts.find(({ type }) => type === "dayPeriod")?.value ?? ""));
  });
}

/** 0 before noon, 1 after it, and -1 for any other words. */
function halfNamed(words: string, lang: string | undefined): number {
  const english = ["am", "pm"].indexOf(words);
  return english < 0 ? halvesIn(lang).indexOf(words) : english;
}

const clock = /^(\D{0,8}?)(\d\d?)(?::([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)?(\D{0,8})$/;

/** The seconds since midnight of “21:10”, “9 pm” or “午後9:10”, and else NaN. */
export function readClock(text: string, lang: string | undefined): number {
  const [, before = "", hours, minutes, seconds = "0", after = ""] = clock.exec(text) ?? [];
  if (!hours) return NaN;
  const words = squeeze(before + after);
  const hour = Number(hours);
  const rest = Number(minutes ?? 0) * 60 + Number(seconds.replace(",", "."));
  if (!words) return minutes && hour < 24 ? hour * 3600 + rest : NaN;
  // In some languages the word for a half of the day is also a unit, so an hour alone must be English.
  const half = minutes || /^[ap]m$/.test(words) ? halfNamed(words, lang) : -1;
  return half < 0 || hour > 12 ? NaN : ((hour % 12) + half * 12) * 3600 + rest;
}

/** As in “21:10” or “21:10:05”. */
export const spellClock = (seconds: number, hasSeconds: boolean): string =>
  new Date(seconds * 1000).toJSON().slice(11, hasSeconds ? 19 : 16);

export function readClocks(texts: string[], { lang }: Evidence): Found {
  // Beside “1:02:00”, “19:10” is the minutes and seconds of a race.
  const isRace =
    texts.some((text) => /^\d:\d\d:[\d.,]+$/.test(text)) &&
    texts.some((text) => /^\d+:\d\d$/.test(text));
  const values = texts.map((text) => (isRace ? NaN : readClock(text, lang)));
  // One with no words may be a duration too, so it keeps its own spelling.
  const spellings = texts.map((text, place) => {
    const seconds = values[place] ?? NaN;
    return seconds >= 0 && /\p{L}/u.test(text) ? spellClock(seconds, /:.*:/.test(text)) : undefined;
  });
  return { kind: "clock", values, spellings };
}
