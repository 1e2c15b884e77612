// Reads a column of dates, as programs, spreadsheets and people write them.

import { habitOf, namesIn, wordsIn, type Order } from "./calendar.ts";
import { readClock, spellClock } from "./clocks.ts";
import type { Doubt, Evidence, Found } from "./kinds.ts";
import { parseMoment, twoDigits } from "./moments.ts";

/** A date in figures, before it is known which of them is the day. */
interface Written {
  figures: string[];
  separator: string;
  /** The time on a 24-hour clock, after a space. It is empty if the date has none. */
  time: string;
  /** It has no year, or no day, and one is lent to it. */
  isPartial?: boolean;
}

/** A year of two digits is taken to be within the hundred years that end twenty years from now. */
function fullYear(year: string): string {
  if (year.length !== 2) return year;
  const latest = new Date().getFullYear() + 20;
  return `${latest - ((latest - Number(year)) % 100)}`;
}

/** The date, and the time after it, which may start with a word for the half of the day. */
function splitTime(text: string, lang: string | undefined): [string, string] | undefined {
  const found = /,? (\D*?)(\d\d?:\d\d(:\d\d)?\D*)$/.exec(text);
  if (!found) return [text, ""];
  const [, words = "", clock = "", seconds] = found;
  const withWords = readClock(words + clock, lang);
  const time = Number.isNaN(withWords) ? readClock(clock, lang) : withWords;
  if (Number.isNaN(time)) return undefined;
  const date = text.slice(0, found.index) + (Number.isNaN(withWords) ? ` ${words}` : "");
  return [date.trim(), ` ${spellClock(time, Boolean(seconds))}`];
}

/** As in 4/5/31, 2031-05-04 and 4. 5. 2031. */
const numeric = /^(\d{1,4})([./-]) ?(\d{1,2})\2 ?(\d{1,4})\.?(?: ?г\.)?$/;

const eastAsian = /^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]\D*$/;

/** Whether it has a word, and no figures but what may be a day and a year. */
function mayBeNamed(text: string): boolean {
  const figures = text.match(/\d+/g) ?? [];
  const hasWord = /[\p{L}\p{M}]{3}|\p{L}\.\p{L}/u.test(text);
  // A spreadsheet's “May-31” is a month of 2031 as often as a day.
  if (figures.length > 2 || !hasWord || /^\D+-\d\d$/.test(text)) return false;
  return figures.every((figure) => /^(\d\d?|[12]\d{3})$/.test(figure));
}

/** The year, month and day of “04-May-31”, “4 de mayo de 2031”, “Apr 1” or “May 2031”. */
function readNamed(text: string, lang: string | undefined): Omit<Written, "time"> | undefined {
  const figures = text.match(/\d+/g) ?? [];
  const { months, fillers } = namesIn(lang);
  const words = wordsIn(text);
  // The last counts, since Spanish “mar” is a Tuesday too.
  const name = words.findLast((word) => months.has(word));
  if (!name || words.some((word) => word !== name && !fillers.has(word))) return undefined;
  const [day, year] = figures[0]?.length === 4 ? [figures[1], figures[0]] : figures;
  return {
    figures: [fullYear(year ?? "2000"), `${months.get(name)}`, day ?? "1"],
    separator: "",
    isPartial: !day || !year,
  };
}

function readNumeric(text: string): Omit<Written, "time"> | undefined {
  const [, first = "", separator, second = "", third = ""] =
    numeric.exec(text.replace(eastAsian, "$1-$2-$3")) ?? [];
  // 1.2.10 is more likely a version.
  const isVersion = separator === "." && !/\d{4}|^\d\d\.\d\d\.\d\d|\. /.test(text);
  return separator && !isVersion ? { figures: [first, second, third], separator } : undefined;
}

/** Takes each text apart. An empty one stands for a date that has been read already. */
function takeApart(texts: string[], lang: string | undefined): (Written | undefined)[] {
  const split = texts.map((text) => splitTime(text, lang) ?? ["?", ""]);
  const figured = split.map(([date = ""]) => readNumeric(date));
  const named = split.map(([date = ""]) => mayBeNamed(date));
  const likely = texts.filter((text, place) => !text || figured[place] || named[place]);
  // The names of months are slow to gather, so a column such as “Item 1” to “Item 500” is spared them.
  const triesNames = likely.length * 2 >= texts.length;
  return split.map(([date = "", time = ""], place) => {
    const found = figured[place] ?? (triesNames && named[place] && readNamed(date, lang));
    return found ? { ...found, time } : undefined;
  });
}

/** Undefined if the figures make no date in this order. A year of four digits may always be first. */
function toIso({ figures, separator, time }: Written, usual: Order): string | undefined {
  const order = figures[0]?.length === 4 ? "ymd" : usual;
  // A date with dots is never read with its month first.
  if (order === "mdy" && separator === ".") return undefined;
  const figure = (field: string): string => figures[order.indexOf(field)] ?? "";
  const date = `${fullYear(figure("y"))}-${twoDigits(figure("m"))}-${twoDigits(figure("d"))}`;
  const exists = /^\d{4}-/.test(date) && new Date(date).toJSON()?.startsWith(date);
  return exists ? date + time : undefined;
}

type Spellings = (string | undefined)[];

const countOf = (spellings: Spellings): number => spellings.filter(Boolean).length;

/** Spells the dates in the order that fits most of them. If several do, the language must choose. */
function settle(
  dates: (Written | undefined)[],
  lang: string | undefined,
): [Spellings, Doubt["about"]?] {
  const readAs = (order: Order): Spellings => dates.map((date) => date && toIso(date, order));
  const open = dates.filter((date) => date && date.figures[0]?.length !== 4);
  if (open.length === 0) return [readAs("ymd")];

  const habit = habitOf(lang);
  const shortYears = open.filter((date) => date?.figures[2]?.length !== 4);
  const orders: Order[] = habit.order === "ymd" ? ["dmy", "mdy", "ymd"] : ["dmy", "mdy"];
  const readings = orders.map((order) => ({ order, spellings: readAs(order) }));
  const most = Math.max(...readings.map(({ spellings }) => countOf(spellings)));
  const best = readings.filter(({ spellings }) => countOf(spellings) === most);
  const usual = best.find(({ order }) => order === habit.order);
  const spellings = (usual ?? best[0])?.spellings ?? [];

  // “10-02-14” may start with its year, or be a code.
  const mayBeCode = !habit.hasHyphens && shortYears.some((date) => date?.separator === "-");
  if (mayBeCode && countOf(readAs("ymd")) >= most) return [spellings, "year"];
  const agree = best.every((other) => other.spellings.join() === spellings.join());
  return usual || agree ? [spellings] : [spellings, "day"];
}

/** Thai years are 543 ahead of ours, and Persian ones 621 behind. */
const isSurelyGregorian = (text: string): boolean => /(?<!\d)(1[7-9]|2[0-2])\d\d(?!\d)/.test(text);

/** What programs print: a date of HTML, or one that ends in a zone. */
const printed =
  /^\d{4}-(\d\d|W\d\d)(-\d\d([T ].*)?)?$|:\d\d(\.\d+)? ?(Z|[+-]\d\d|UTC?|GMT|[ECMP][SD]T)/;

export function readDates(texts: string[], { lang }: Evidence): Found {
  const moments = texts.map((text) => (printed.test(text) ? parseMoment(text) : undefined));
  const dates = takeApart(
    texts.map((text, place) => (moments[place] ? "" : text)),
    lang,
  );
  const [spellings, about] = settle(dates, lang);
  const example = texts.find(
    (_, place) => spellings[place] && dates[place]?.figures[0]?.length !== 4,
  );
  const found: Found = { kind: "date", values: [] };
  if (about && example) found.doubt = { about, example };

  const hasOtherYears = dates.some(Boolean) && !habitOf(lang).isGregorian;
  found.spellings = texts.map((text, place) => {
    const spelling = spellings[place];
    const isWhole = !dates[place]?.isPartial;
    const hasYear = isWhole || /\d{4}/.test(text);
    if (spelling && hasOtherYears && hasYear && !isSurelyGregorian(text))
      found.doubt ??= { about: "year", example: text };
    const moment = moments[place] ?? (spelling ? parseMoment(spelling) : undefined);
    found.values.push(moment?.date.getTime() ?? NaN);
    if (moments[place]) return text;
    return isWhole ? spelling : undefined;
  });
  return found;
}
