import type { Element, Page } from "../html/tree.ts";

/** The one sure answer: another name for the attribute, another value, or an attribute to add. */
export type Mend = { name: string } | { value: string } | { add: [name: string, value: string] };

/** Points at an attribute or, if the name is empty, at the element. */
export type Report = (
  element: Element,
  attributeName: string,
  message: string,
  mend?: Mend,
) => void;

/** Gives the bytes at a URL: null if there is no such file, and undefined if it can't tell. */
export type ReadFile = (url: string) => Uint8Array | null | undefined;

/** Gives the ids in the page at a URL, or true for any other file that is there: null if there is none, and undefined if it can't tell. */
export type FindFile = (url: string) => Set<string> | true | null | undefined;

export interface Reporting {
  report: Report;
  /** For what an earlier release let pass. */
  warn: Report;
  read: ReadFile | undefined;
  find: FindFile | undefined;
}

export type Rule = (page: Page, reporting: Reporting) => void;

/** A value in a message: on one line, and short. */
export const quote = (value: string): string =>
  `"${value.slice(0, 60).replaceAll(/\s+/g, " ")}${value.length > 60 ? "…" : ""}"`;

/** A value that a site generator has yet to fill in. */
export const isPlaceholder = (value: string): boolean => /\{[{%]|\$\{|<[%?]/.test(value);
