// Dates as spreadsheets and people write them. Nothing here reads the page, and the
// clock is read only for the year.

/** As in 4/5/31, 2031-05-04 and 4. 5. 2031, with or without a time. */
const numeric =
  /^(\d{1,4})([./-]) ?(\d{1,2})\2 ?(\d{1,4})\.?(?:,? (\d{1,2}):(\d\d)(:\d\d)?\s?([ap]m)?)?$/i;

const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

export const twoDigits = (amount: string | number): string => `${amount}`.padStart(2, "0");

/** From 1 to 12 for an English month's name, and else 0. */
export const monthNamed = (name: string): number =>
  months.indexOf(name.slice(0, 3).toLowerCase()) + 1;

/** A year of two digits is taken to be within the hundred years that end twenty years from now. */
function fullYear(year: string): string {
  const latest = new Date().getFullYear() + 20;
  return year.length === 4 ? year : `${latest - ((latest - Number(year)) % 100)}`;
}

type Order = "dmy" | "mdy" | "ymd";

/** A date in figures, before it is known which of them is the day. */
interface Written {
  figures: [string, string, string];
  separator: string;
  /** The time on a 24-hour clock, after a space. It is empty if the date has none. */
  time: string;
}

function takeApart(text: string): Written | undefined {
  const [, first, separator, second, third, hour, minute, seconds = "", half] =
    numeric.exec(text) ?? [];
  if (!first || !separator || !second || !third) return undefined;
  const time = hour ? ` ${twoDigits(hourOfDay(hour, half))}:${minute}${seconds}` : "";
  return { figures: [first, second, third], separator, time };
}

function hourOfDay(hour: string, half: string | undefined): number {
  if (!half) return Number(hour);
  return (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0);
}

/**
 * Returns undefined if the figures make no date in this order. A year of four digits
 * may always come first.
 */
function toIso(
  { figures: [first, second, third], time }: Written,
  order: Order,
): string | undefined {
  const readings = {
    dmy: [third, second, first],
    mdy: [third, first, second],
    ymd: [first, second, third],
  } as const;
  const [year, month, day] = readings[first.length === 4 ? "ymd" : order];
  const date = `${fullYear(year)}-${twoDigits(month)}-${twoDigits(day)}`;
  const exists = /^(\d\d){1,2}$/.test(year) && new Date(date).toJSON()?.startsWith(date);
  return exists ? date + time : undefined;
}

/**
 * The order in which a language writes dates. Plain “en” has none, because its countries differ.
 */
function orderOf(lang: string | undefined): Order | undefined {
  if (!lang || lang === "en") return undefined;
  return new Intl.DateTimeFormat(lang)
    .formatToParts(0)
    .flatMap(({ type }) => (type === "literal" ? [] : type[0]))
    .join("") as Order;
}

/**
 * Each month's number by its names in a language and in English, long and short,
 * alone and in a date.
 */
function monthsIn(lang: string | undefined): Map<string, number> {
  // People write these two short forms, but Intl doesn't in every locale.
  const numbers = new Map([
    ["sept", 9],
    ["mrz", 3],
  ]);
  for (const locale of ["en", lang]) {
    for (const options of [
      { month: "long" },
      { month: "short" },
      { month: "long", day: "numeric" },
      { month: "short", day: "numeric" },
    ] as const) {
      const format = new Intl.DateTimeFormat(locale ?? "en", { ...options, calendar: "gregory" });
      for (let month = 0; month < 12; month++) {
        for (const { type, value } of format.formatToParts(new Date(2000, month, 15)))
          if (type === "month") numbers.set(value.toLowerCase().replace(".", ""), month + 1);
      }
    }
  }
  return numbers;
}

/** As in 04-May-31, 4 de mayo de 2031 and Sunday, May 4, 2031. */
const named =
  /^(?:[\p{L}-]+,? )??(?:(?<day>\d\d?)(?:\.? ?|-| de )(?<month>\p{L}{3,})\.?(?:,? |-| de )|(?<lead>\p{L}{3,})\.? (?<date>\d\d?),? )(?<year>\d{4}|\d\d(?!\d))(?: г\.)?/u;

/** Turns a date with a month's name, or with 年, 月 and 日, into figures with the year first. */
function inFigures(text: string, monthOf: (name: string) => number | undefined): string {
  const { day, date, month, lead, year } = named.exec(text)?.groups ?? {};
  const name = month ?? lead;
  if (!year || !name) return text.replace(/^(\d{4})[年년] ?(\d+)[月월] ?(\d+)[日일]/, "$1-$2-$3");
  return text.replace(named, `${fullYear(year)}-${monthOf(name.toLowerCase())}-${day ?? date}`);
}

/** Takes apart every text, or returns undefined as soon as one is no date. */
function takeAllApart(texts: string[], lang: string | undefined): Written[] | undefined {
  let numbers: Map<string, number> | undefined;
  // The table of names is slow to make, so it waits until a date has a name in it.
  function monthOf(name: string): number | undefined {
    numbers ??= monthsIn(lang);
    return numbers.get(name);
  }

  const dates: Written[] = [];
  for (const text of texts) {
    const date = takeApart(inFigures(text, monthOf));
    // 1.2.10 is more likely a version.
    const isVersion = date?.separator === "." && !/\d{4}|^\d\d\.\d\d\.\d\d/.test(text);
    if (!date || isVersion) return undefined;
    dates.push(date);
  }
  return dates;
}

/**
 * A column of dates, as 2031-05-04. Undefined if they are not all dates, and "ambiguous" if nothing
 * says which figure is the day.
 */
export function readDates(
  texts: string[],
  lang: string | undefined,
): string[] | "ambiguous" | undefined {
  const dates = takeAllApart(texts, lang);
  if (!dates) return undefined;
  const readAs = (order: Order): string[] | undefined => {
    const read = dates.map((date) => toIso(date, order));
    return read.every((date) => date !== undefined) ? read : undefined;
  };

  const dmy = readAs("dmy");
  // A date with dots is never read with its month first.
  const mdy = dates.some(({ separator }) => separator === ".") ? undefined : readAs("mdy");
  if (!dmy || !mdy || dmy.join() === mdy.join()) return dmy ?? mdy;
  const usual = orderOf(lang);
  if (usual === "dmy") return dmy;
  return usual === "mdy" ? mdy : "ambiguous";
}
