import type { Element, Page } from "../html/tree.ts";
import type { FindFile, ReadFile } from "../html/lookup.ts";

export type { FindFile, ReadFile };

/** The one sure answer: another name for the attribute, another value, or an attribute to add. */
export type Mend = { name: string } | { value: string } | { add: [name: string, value: string] };

/** Points at an attribute or, if the name is empty, at the element. */
export type Report = (
  element: Element,
  attributeName: string,
  message: string,
  mend?: Mend,
) => void;

export interface Reporting {
  report: Report;
  /** For markup that an earlier release let pass, so that an upgrade fails no build. */
  warn: Report;
  read: ReadFile | undefined;
  find: FindFile | undefined;
}

export type Rule = (page: Page, reporting: Reporting) => void;

/** A value in a message: on one line, and short. */
export function quote(value: string): string {
  const start = value.slice(0, 60).replaceAll(/\s+/g, " ");
  return value.length > 60 ? `"${start}…"` : `"${start}"`;
}

/** A value that a site generator has yet to fill in. */
export const isPlaceholder = (value: string): boolean => /\{[{%]|\$\{|<[%?]/.test(value);
