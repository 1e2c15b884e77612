// Says why a column can't be settled, and what would settle it.

import { markOf } from "./figures.ts";
import type { Doubt, Mark } from "./kinds.ts";

const questions = {
  mark: "whether the mark is for decimals or thousands",
  day: "which figure is the day",
  year: "which year is meant",
};

export const describeDoubt = (heading: string, { about, example }: Doubt): string =>
  `In the column "${heading}", nothing says ${questions[about]} in "${example}"`;

/** The decimal mark with which a doubtful figure has thousands. */
export const markForThousands = ({ example }: Doubt): Mark => (/\d,\d/.test(example) ? "." : ",");

/** What to add to a card list, or to change in its file. */
export function describeCure(doubt: Doubt, lang: string | undefined): string {
  if (doubt.about === "year") return "Write dates as 2031-04-03";
  if (doubt.about === "day")
    return 'Add lang="en-GB" to the list if the day is first, or lang="en-US" if the month is';
  const languages = { ".": "en", ",": "de", ...(lang && { [markOf(lang)]: lang }) };
  const thousands = markForThousands(doubt);
  const decimals = thousands === "." ? "," : ".";
  return `Add lang="${languages[thousands]}" to the list for thousands, or lang="${languages[decimals]}" for decimals`;
}
