// What the reader of each kind of value is given, and what it gives back.

export type Mark = "." | ",";

/**
 * What a column holds. Each value is a number:
 * - `number`, `money` and `measure`: the amount in the column's unit, with “15k” as 15000.
 * - `percent`: a share, so 12% is 0.12.
 * - `duration`: seconds. `clock`: seconds since midnight.
 * - `date`: milliseconds since 1970, in UTC if it names no zone, and in 2000 if it has no year.
 * - `version`: its place among the column's versions.
 * - `truth`: 1 for yes, and 0 for no.
 */
export type Kind =
  "number" | "money" | "percent" | "measure" | "duration" | "clock" | "date" | "version" | "truth";

/** What is known from outside the column. Its own cells count for more. */
export interface Evidence {
  lang: string | undefined;
  /** The decimal mark of the column's file. It is null if the file seems to be from another country. */
  mark?: Mark | null | undefined;
}

/** Why a column can be read two ways. */
export interface Doubt {
  /** Whether a mark is for decimals, which figure is the day, or which is the year. */
  about: "mark" | "day" | "year";
  /** One of the cells that can be read two ways. */
  example: string;
}

export interface Found {
  kind: Kind;
  /** One for each text, with NaN for a text that is not of this kind. */
  values: number[];
  /** The unit or currency as the cells write it. */
  unit?: string;
  /** Each text as a program would write it. */
  spellings?: (string | undefined)[];
  /** With a doubt, the values say only which texts are of this kind. */
  doubt?: Doubt | undefined;
}

export type KindReader = (texts: string[], evidence: Evidence) => Found;
