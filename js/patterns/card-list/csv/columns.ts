// Spells a column's numbers, dates and truth values one way, whichever country's spreadsheet wrote them.

import { readDates } from "../../../core/values/old-dates.ts";
import { markOf, marksFor, toPlain, type Mark } from "../../../core/values/old-figures.ts";
import type { Reading } from "../read.ts";

const truths =
  /^(true|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|sand|sann|tosi|prawda|pravda|igaz|doğru|истина)$/i;
const falsehoods =
  /^(false|falsch|faux|falso|onwaar|falskt|falsk|usann|epätosi|fałsz|nepravda|hamis|yanlış|ложь)$/i;

/** What people write in a column of figures where there is none. */
const gap = /^([-–—?]*|#?n\/?a|null|nan|none|tb[acd])$/i;

/** East Asian keyboards type digits and their marks at full width. */
const narrow = (text: string): string => text.replace(/[，-９]/g, (wide) => wide.normalize("NFKC"));

/** An IP address or a phone number would pass for a number with thousands marks. */
const isCode = (text: string): boolean =>
  /^(\d{1,3}\.){3}\d{1,3}$/.test(text) || /^\d{3} \d{3} \d{3}$/.test(text);

const marksOf = (texts: string[]): Mark[] => (texts.every(isCode) ? [] : marksFor(texts));

/** The decimal mark for a column that doesn't show its own: that of the other columns, or else of the language. */
function usualMark(
  columns: string[][],
  separator: string,
  lang: string | undefined,
): Mark | undefined {
  const shown = new Set(columns.map(marksOf).flatMap((marks) => (marks.length === 1 ? marks : [])));
  if (shown.size > 0) return shown.size === 1 ? [...shown][0] : undefined;
  // A comma between cells means a point in numbers, and a semicolon a comma. The language's mark is used only if the separator agrees.
  const mark = lang && markOf(lang);
  return mark && separator !== (mark === "." ? ";" : ",") ? mark : undefined;
}

/** Undefined if the column stays as written. */
function respell(
  heading: string,
  texts: string[],
  usual: Mark | undefined,
  { lang, warn }: Reading,
): string[] | undefined {
  const stays = (example: string, doubt: string, cure: string): undefined => {
    warn(
      `In the column "${heading}", nothing says ${doubt} in "${example}", so it stays as written. ${cure}.`,
    );
  };
  if (texts.every((text) => truths.test(text) || falsehoods.test(text)))
    return texts.map((text) => (truths.test(text) ? "TRUE" : "FALSE"));

  const marks = marksOf(texts);
  const doubtful = marks.length > 1 && texts.find((text) => /[.,]/.test(text));
  const mark = doubtful ? usual : marks[0];
  if (mark) return texts.map((text) => toPlain(text, mark));
  if (doubtful)
    return stays(
      doubtful,
      "whether the mark is for decimals or thousands",
      "Save it without thousands marks, or give the list the lang of the file",
    );

  const dates = readDates(texts, lang);
  return dates === "ambiguous"
    ? stays(
        texts[0]!,
        "which figure is the day",
        'Write dates as 2031-04-03, or give the list a lang such as "en-GB"',
      )
    : dates;
}

export function readColumns(
  columns: Map<string, string[]>,
  separator: string,
  reading: Reading,
): [heading: string, cells: string[]][] {
  const filled = [...columns.values()].map((cells) =>
    cells.filter((cell) => !gap.test(cell)).map(narrow),
  );
  const usual = usualMark(filled, separator, reading.lang);
  return [...columns].map(([heading, cells], column) => {
    const texts = respell(heading, filled[column]!, usual, reading);
    let next = 0;
    return [heading, texts ? cells.map((cell) => (gap.test(cell) ? cell : texts[next++]!)) : cells];
  });
}
