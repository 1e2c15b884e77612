// Reads the datetime forms of HTML, and those that programs print, as moments.

export const twoDigits = (amount: string | number): string => `${amount}`.padStart(2, "0");

/** Email and feeds name months in English, whatever their language. */
const months = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC";

const monthNamed = (name: string): number => months.split(" ").indexOf(name.slice(0, 3)) + 1;

/** A value with no zone is held as that same reading on a UTC clock, so that no zone can move it. */
export interface Moment {
  kind: "year" | "month" | "week" | "date" | "yearless" | "time" | "local" | "global";
  date: Date;
}

export const day = 86_400_000;

const zones: Record<string, string> = {
  UT: "Z",
  UTC: "Z",
  GMT: "Z",
  EDT: "-04",
  EST: "-05",
  CDT: "-05",
  CST: "-06",
  MDT: "-06",
  MST: "-07",
  PDT: "-07",
  PST: "-08",
};

/** Seconds or milliseconds since 1970. */
function fromUnixTime(written: string): string {
  const isMilliseconds = /^\d{12}/.test(written);
  return new Date(Number(written) * (isMilliseconds ? 1 : 1000)).toJSON();
}

/** A spreadsheet counts days, with the time as a fraction. Its day 25,569 is the first of 1970. */
function fromDayCount(written: string): string {
  const seconds = Math.round((Number(written) - 25_569) * 86_400);
  const length = written.includes(".") ? "2031-05-04T21:10:00".length : "2031-05-04".length;
  return new Date(seconds * 1000).toJSON().slice(0, length);
}

/** As in “SUN, 4 MAY 2031”, the form of email and feeds. */
const mailDate = /^(?:[A-Z]{3,9},? )?(\d\d?) ([A-Z]{3,9}) (\d{4})/;

/** As in “2031/4/13”. No country puts the day between the year and the month. */
const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/;

/** The end of a clock reading, then an offset such as “GMT+0200 (CEST)”, or a name such as “EST”. */
const trailingZone =
  /(:\d\d(?:\.\d+)?) ?(?:(?:UTC|GMT)?([+-]\d\d(?::?\d\d)?)(?: \(?[A-Z]+\)?| [+-]\d+)?|([A-Z]{1,3}))$/;

/** Respells what programs print in the form that HTML has. */
function toHtmlForm(written: string): string {
  if (/^\d{9,10}(\.\d+)?$|^\d{12,13}$/.test(written)) return fromUnixTime(written);
  if (/^[1-9]\d{4}(\.\d+)?$/.test(written)) return fromDayCount(written);
  return (
    written
      .toUpperCase()
      .replace(
        mailDate,
        (_, date: string, month: string, year: string) =>
          `${year}-${twoDigits(monthNamed(month))}-${twoDigits(date)}`,
      )
      .replace(
        yearFirst,
        (_, year: string, month: string, date: string) =>
          `${year}-${twoDigits(month)}-${twoDigits(date)}`,
      )
      // Python and Java log the fraction of a second after a comma.
      .replace(/(:\d\d:\d\d),(?=\d)/, "$1.")
      .replace(/(^|[ T])(\d:\d\d)/, (_, before: string, clock: string) => `${before}0${clock}`)
      .replace(trailingZone, (_, clock: string, offset: string | undefined, name: string) => {
        const zone = offset ?? zones[name] ?? name;
        return clock + zone.replace(/^[+-]\d\d$/, "$&:00");
      })
      .replace(" ", "T")
  );
}

/** The first week is the one with 4 January, and each week belongs to the year of its Thursday. */
function parseWeek(year: string, week: number): Moment | undefined {
  const fourth = new Date(`${year}-01-04`);
  const daysSinceMonday = (fourth.getUTCDay() + 6) % 7;
  const monday = fourth.getTime() + ((week - 1) * 7 - daysSinceMonday) * day;
  const thursday = new Date(monday + 3 * day);
  if (thursday.getUTCFullYear() !== Number(year)) return undefined;
  return { kind: "week", date: new Date(monday) };
}

const dateAndTime =
  /^(\d{4}(?:-\d\d){0,2})(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

function kindOfDate(date: string): Moment["kind"] {
  if (date.length === "2031".length) return "year";
  return date.length === "2031-05".length ? "month" : "date";
}

/** Reads a value that starts with its year. */
function parseDated(value: string): Moment | undefined {
  const [, date, clock, zone] = dateAndTime.exec(value) ?? [];
  // Engines roll 30 February over into March, so a date is real only if it reads back the same.
  if (!date || !new Date(date).toJSON()?.startsWith(date)) return undefined;
  if (!clock) return { kind: kindOfDate(date), date: new Date(date) };
  if (kindOfDate(date) !== "date") return undefined;

  const offset = zone?.replace(/(\d\d)(\d\d)/, "$1:$2") ?? "Z";
  const moment = new Date(`${date}T${clock}${offset}`);
  if (Number.isNaN(moment.getTime())) return undefined;
  return { kind: zone ? "global" : "local", date: moment };
}

export function parseMoment(written: string): Moment | undefined {
  const value = toHtmlForm(written);
  const [, year, week] = /^(\d{4})-W(\d\d)$/.exec(value) ?? [];
  if (year) return parseWeek(year, Number(week));

  // A value with no year borrows 2000, which is a leap year and so has every day.
  if (value[2] === ":") {
    const moment = parseDated(`2000-01-01T${value}`);
    return moment?.kind === "local" ? { ...moment, kind: "time" } : undefined;
  }
  if (/^(--)?\d\d-\d\d$/.test(value)) {
    const moment = parseDated(`2000-${value.slice(-5)}`);
    return moment && { ...moment, kind: "yearless" };
  }
  return parseDated(value);
}
