// Dates as spreadsheets and people write them. Pure, but for this year.

const numeric = /^(\d{1,4})([./-]) ?(\d{1,2})\2 ?(\d{1,4})\.?(?:,? (\d{1,2}):(\d\d)(:\d\d)?\s?([ap]m)?)?$/i;

const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

export const twoDigits = (amount: string | number): string => `${amount}`.padStart(2, "0");

/** From 1 to 12 for an English month's name, and else 0. */
export const monthNamed = (name: string): number => months.indexOf(name.slice(0, 3).toLowerCase()) + 1;

/** The last hundred years that end twenty from now. */
function fullYear(year: string): string {
  const latest = new Date().getFullYear() + 20;
  return year.length === 4 ? year : `${latest - ((latest - Number(year)) % 100)}`;
}

type Order = "dmy" | "mdy" | "ymd";

function toIso([, first, , second, third, hour, minute, seconds = "", half]: string[], order: Order): string | undefined {
  const [year, month, day] = { dmy: [third, second, first], mdy: [third, first, second], ymd: [first, second, third] }[order] as [string, string, string];
  const date = `${fullYear(year)}-${twoDigits(month)}-${twoDigits(day)}`;
  if (!/^(\d\d){1,2}$/.test(year) || !new Date(date).toJSON()?.startsWith(date)) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return hour ? `${date} ${twoDigits(hours!)}:${minute}${seconds}` : date;
}

/** Plain “en” says nothing, because its countries differ. */
function orderOf(lang: string | undefined): Order | undefined {
  if (!lang || lang === "en") return undefined;
  return new Intl.DateTimeFormat(lang).formatToParts(0).flatMap(({ type }) => (type === "literal" ? [] : type[0])).join("") as Order;
}

/** A column of dates, as 2031-05-04. Undefined if they are not all dates, and "ambiguous" if nothing says which figure is the day. */
export function readDates(texts: string[], lang: string | undefined): string[] | "ambiguous" | undefined {
  const parts: string[][] = [];
  for (const text of texts) {
    // As in 04-May-31, which Excel writes.
    const spelt = text.replace(/^(\d\d?)-([a-z]{3})-(\d+)/i, (_, day: string, month: string, year: string) => `${fullYear(year)}-${monthNamed(month)}-${day}`);
    const found = numeric.exec(spelt);
    // 1.2.10 is more likely a version.
    if (!found || (found[2] === "." && !/\d{4}|^\d\d\.\d\d\.\d\d/.test(text))) return undefined;
    parts.push(found);
  }
  const read = (order: Order): (string | undefined)[] => parts.map((each) => toIso(each, each[1]!.length === 4 ? "ymd" : order));
  const orders: Order[] = parts.some(([, , mark]) => mark === ".") ? ["dmy"] : ["dmy", "mdy"];
  const fitting = orders.filter((order) => !read(order).includes(undefined));
  const isSettled = fitting.length < 2 || read("dmy").join() === read("mdy").join();
  const order = isSettled ? fitting[0] : fitting.find((each) => each === orderOf(lang));
  return order ? (read(order) as string[]) : isSettled ? undefined : "ambiguous";
}
