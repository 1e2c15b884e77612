// Reads the datetime forms of HTML. Pure.

/** A value with no zone is held as that same reading on a UTC clock, so that no zone can move it. */
export interface Moment {
  kind: "year" | "month" | "week" | "date" | "yearless" | "time" | "local" | "global";
  date: Date;
}

export type Duration = Partial<Record<"weeks" | "days" | "hours" | "minutes" | "seconds" | "milliseconds", number>>;

export const day = 86_400_000;

const units = { W: "weeks", D: "days", H: "hours", M: "minutes", S: "seconds" } as const;

export function parseDuration(written: string): Duration | undefined {
  const value = written.toUpperCase();
  // In “P1M” the M is months, which have no fixed length, and which HTML doesn't allow.
  if (!/^(P(?=.*\d)(\d+W)?(\d+D)?(T(\d+H)?(\d+M)?([\d.]+S)?)?|(\s*(\d+\s*[WDHM]|[\d.]+\s*S))+)$/.test(value)) return undefined;
  const duration: Duration = {};
  for (const [, amount, unit] of value.matchAll(/([\d.]+)\s*([A-Z])/g)) {
    if (!(Number(amount) < 1e9)) return undefined;
    duration[units[unit as keyof typeof units]] = Math.floor(Number(amount));
    if (unit === "S") duration.milliseconds = Math.floor((Number(amount) % 1) * 1000 + 0.01);
  }
  return duration;
}

export function parseMoment(written: string): Moment | undefined {
  const value = written.toUpperCase().replace(" ", "T");
  const [, year, week] = /^(\d{4})-W(\d\d)$/.exec(value) ?? [];
  if (week) {
    // The first week is the one with 4 January, and each week belongs to the year of its Thursday.
    const fourth = new Date(`${year}-01-04`);
    const monday = +fourth + ((Number(week) - 1) * 7 - ((fourth.getUTCDay() + 6) % 7)) * day;
    return new Date(monday + 3 * day).getUTCFullYear() === Number(year) ? { kind: "week", date: new Date(monday) } : undefined;
  }

  const isTime = value[2] === ":";
  const isYearless = /^(--)?\d\d-\d\d$/.test(value);
  // 2000 is a leap year, so it has every day.
  const full = isTime ? `2000-01-01T${value}` : isYearless ? `2000-${value.slice(-5)}` : value;
  const [, date, clock, zone] = /^(\d{4}(?:-\d\d){0,2})(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/.exec(full) ?? [];
  // Engines roll 30 February over into March.
  if (!date || (isTime && zone) || (clock && date.length < 10) || !new Date(date).toJSON()?.startsWith(date)) return undefined;
  const moment = new Date(clock ? `${date}T${clock}${zone?.replace(/(\d\d)(\d\d)/, "$1:$2") ?? "Z"}` : date);
  const kind = isTime ? "time" : isYearless ? "yearless" : zone ? "global" : clock ? "local" : date.length === 4 ? "year" : date.length === 7 ? "month" : "date";
  return moment.toJSON() ? { kind, date: moment } : undefined;
}
