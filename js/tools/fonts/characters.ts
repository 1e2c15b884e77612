// The characters that a page can come to show, from those that are written in it.

import { parseFragment } from "parse5";
import { textOf } from "../html/tree.ts";

function run(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

const unique = (text: string): string => [...new Set(text)].join("");

const uniqueMatches = (text: string, pattern: RegExp): string[] => [
  ...new Set(text.match(pattern)),
];

/** What the character references in a text stand for. */
export function referredIn(text: string): string {
  const references = uniqueMatches(text, /&#?\w{1,32};?/g).join(" ");
  return parseFragment(references).childNodes.map(textOf).join("");
}

/** Each character beyond ASCII once, however HTML, JSON, a script or CSS spells it. */
export function lettersIn(text: string): string {
  const escaped = uniqueMatches(text, /(?<=\\u)[\da-f]{4}|(?<=\\(?:u\{|x)?)[\da-f]{2,4}/gi).map(
    (hex) => String.fromCodePoint(Number.parseInt(hex, 16)),
  );
  // A browser draws a letter and its accent as one glyph, if the font has that.
  const joined = uniqueMatches(text, /.[\u0300-\u036F]+/g).map((cluster) => cluster.normalize());
  // The typefaces have nothing from Arabic to Korean, and a page may have thousands of those.
  const unwanted = /[\0-\u007F\u0590-\u1C7F\u3000-\uA63F\uA800-\uFDFF]+/g;
  const written =
    text.replaceAll(unwanted, "") + referredIn(text) + escaped.join("") + joined.join("");
  return unique(written.replaceAll(unwanted, ""));
}

export const ascii = run(0x20, 0x7e);

/** What the browser and our scripts print: list markers, counters, labels, hyphens and quotes. */
export const printed = `${run(0x30, 0x39)}${run(0x61, 0x7a)} .,:;!?%()+-/'\u00A0\u2010…–−‘’“”`;

/** What a `<q>` may be given, in one language or another. */
export const quotationMarks = "„‚«»‹›";

const latin1 = run(0xc0, 0xff);

const alphabets = [
  run(0x100, 0x17f) + run(0x218, 0x21b),
  run(0x386, 0x3ce),
  run(0x400, 0x45f) + run(0x490, 0x491),
  `${run(0x1ea0, 0x1ef9)}ƠơƯư`,
];

/** For text that nobody has seen yet: Western European, and the rest of each alphabet that the page uses. */
export function likelyBeside(known: string): string {
  const used = alphabets.filter((letters) =>
    Array.from(letters).some((each) => known.includes(each)),
  );
  return [ascii, latin1, "£€°·—¿¡œŒ", ...used].join("");
}

/** Samples of the words and signs in a language's dates and numbers. */
export function wordedIn(lang: string, currencies: string[]): string {
  const days = Array.from({ length: 12 }, (_, month) => new Date(2001, month, 1, month * 2));
  const dates = (["full", "medium"] as const).flatMap((dateStyle) => {
    const format = new Intl.DateTimeFormat(lang, { dateStyle, timeStyle: "short" });
    return days.map((day) => format.format(day));
  });
  const relative = new Intl.RelativeTimeFormat(lang, { numeric: "auto" });
  const units = ["second", "minute", "hour", "day", "week", "month", "year"] as const;
  const spans = units.flatMap((unit) =>
    [-5, -2, -1, 0, 1, 2, 5].map((count) => relative.format(count, unit)),
  );
  const styles: Intl.NumberFormatOptions[] = [
    { notation: "compact" },
    ...currencies.map((currency) => ({ style: "currency", currency }) as const),
  ];
  const numbers = styles.flatMap((style) =>
    [-1e3, 1e6, 1e9].map((number) => number.toLocaleString(lang, style)),
  );
  return unique([...dates, ...spans, ...numbers].join(""));
}

/** With what `text-transform` can make of them. Turkish and Greek have capitals of their own. */
export function inBothCases(text: string, languages: string[]): string {
  const cases = ["en", ...languages].flatMap((lang) => [
    text.toLocaleUpperCase(lang),
    text.toLocaleLowerCase(lang),
  ]);
  return unique(text + cases.join(""));
}
