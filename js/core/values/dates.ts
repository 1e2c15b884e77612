// Dates as spreadsheets and people write them. Pure, but for this year.

const numeric =
  /^(\d{1,4})([./-]) ?(\d{1,2})\2 ?(\d{1,4})\.?(?:,? (\d{1,2}):(\d\d)(:\d\d)?\s?([ap]m)?)?$/i;

const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

export const twoDigits = (amount: string | number): string => `${amount}`.padStart(2, "0");

/** From 1 to 12 for an English month's name, and else 0. */
export const monthNamed = (name: string): number =>
  months.indexOf(name.slice(0, 3).toLowerCase()) + 1;

/** The last hundred years that end twenty from now. */
function fullYear(year: string): string {
  const latest = new Date().getFullYear() + 20;
  return year.length === 4 ? year : `${latest - ((latest - Number(year)) % 100)}`;
}

type Order = "dmy" | "mdy" | "ymd";

function toIso(
  [, first, , second, third, hour, minute, seconds = "", half]: string[],
  order: Order,
): string | undefined {
  const [year, month, day] = {
    dmy: [third, second, first],
    mdy: [third, first, second],
    ymd: [first, second, third],
  }[order] as [string, string, string];
  const date = `${fullYear(year)}-${twoDigits(month)}-${twoDigits(day)}`;
  if (!/^(\d\d){1,2}$/.test(year) || !new Date(date).toJSON()?.startsWith(date)) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return hour ? `${date} ${twoDigits(hours!)}:${minute}${seconds}` : date;
}

/** Plain “en” says nothing, because its countries differ. */
function orderOf(lang: string | undefined): Order | undefined {
  if (!lang || lang === "en") return undefined;
  return new Intl.DateTimeFormat(lang)
    .formatToParts(0)
    .flatMap(({ type }) => (type === "literal" ? [] : type[0]))
    .join("") as Order;
}

/** Each month's number by its names in a language and in English, long and short, alone and in a date. */
function monthsIn(lang: string | undefined): Map<string, number> {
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
      for (let month = 0; month < 12; month++)
        numbers.set(
          format
            .formatToParts(new Date(2000, month, 15))
            .find(({ type }) => type === "month")!
            .value.toLowerCase()
            .replace(".", ""),
          month + 1,
        );
    }
  }
  return numbers;
}

/** As in 04-May-31, 4 de mayo de 2031 and Sunday, May 4, 2031. */
const named =
  /^(?:[\p{L}-]+,? )??(?:(?<day>\d\d?)(?:\.? ?|-| de )(?<month>\p{L}{3,})\.?(?:,? |-| de )|(?<lead>\p{L}{3,})\.? (?<date>\d\d?),? )(?<year>\d{4}|\d\d(?!\d))(?: г\.)?/u;

/** Turns a date with a month's name, or with 年, 月 and 日, into figures with the year first. */
function inFigures(text: string, monthOf: (name: string) => number | undefined): string {
  const found = named.exec(text);
  if (!found) return text.replace(/^(\d{4})[年년] ?(\d+)[月월] ?(\d+)[日일]/, "$1-$2-$3");
  const { day, date, month, lead, year } = found.groups!;
  return `${fullYear(year!)}-${monthOf((month ?? lead!).toLowerCase())}-${day ?? date}${text.slice(found[0].length)}`;
}

/** A column of dates, as 2031-05-04. Undefined if they are not all dates, and "ambiguous" if nothing says which figure is the day. */
export function readDates(
  texts: string[],
  lang: string | undefined,
): string[] | "ambiguous" | undefined {
  const parts: string[][] = [];
  let numbers: Map<string, number> | undefined;
  for (const text of texts) {
    const found = numeric.exec(inFigures(text, (name) => (numbers ??= monthsIn(lang)).get(name)));
    // 1.2.10 is more likely a version.
    if (!found || (found[2] === "." && !/\d{4}|^\d\d\.\d\d\.\d\d/.test(text))) return undefined;
    parts.push(found);
  }
  const read = (order: Order): (string | undefined)[] =>
    parts.map((each) => toIso(each, each[1]!.length === 4 ? "ymd" : order));
  const orders: Order[] = parts.some(([, , mark]) => mark === ".") ? ["dmy"] : ["dmy", "mdy"];
  const fitting = orders.filter((order) => !read(order).includes(undefined));
  const isSettled = fitting.length < 2 || read("dmy").join() === read("mdy").join();
  const order = isSettled ? fitting[0] : fitting.find((each) => each === orderOf(lang));
  return order ? (read(order) as string[]) : isSettled ? undefined : "ambiguous";
}
