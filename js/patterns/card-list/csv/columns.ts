// Reads each column with the evidence of the whole file, whichever country's spreadsheet wrote it.

import { readColumn, type Column } from "../../../core/values/column.ts";
import { describeCure, describeDoubt } from "../../../core/values/doubts.ts";
import { markOf, marksShown, splitAmount } from "../../../core/values/figures.ts";
import type { Evidence, Mark } from "../../../core/values/kinds.ts";
import { tidy } from "../../../core/values/tidy.ts";
import type { Reading } from "../read.ts";
import { isOnlyText } from "./uses.ts";

/** A comma between cells means a point in numbers, and a semicolon a comma. */
const marksBySeparator: Record<string, Mark> = { ",": ".", ";": "," };

/** An IP address or a phone number would pass for a number with thousands marks. */
export const isCode = (text: string): boolean =>
  /^(\d{1,3}\.){3}\d{1,3}$|^\d{3} \d{3} \d{3}$/.test(text);

function figuresIn({ kind, texts, isMostlyWords }: Column): string[] {
  if (isMostlyWords || !/number|money|percent|measure/.test(kind)) return [];
  return texts.flatMap((text) => (isCode(text) ? [] : (splitAmount(tidy(text))?.figure ?? [])));
}

/** The decimal mark for a column that doesn't show its own. Undefined leaves it to the language. */
function markOfFile(
  columns: Column[],
  separator: string,
  { lang, isOwnLang }: Reading,
): Evidence["mark"] {
  const [shown, other] = marksShown(columns.flatMap(figuresIn));
  const bySeparator = marksBySeparator[separator];
  const byLanguage = lang ? markOf(lang) : undefined;
  // One column of versions such as “1.10” must not outvote both the language and the separator.
  const isOutvoted = bySeparator && bySeparator === byLanguage && shown !== bySeparator;
  if (shown && !other && !isOutvoted) return shown;
  if (isOwnLang) return byLanguage;
  return shown || (bySeparator && bySeparator !== byLanguage) ? null : undefined;
}

function warnOfDoubt(heading: string, { doubt }: Column, reading: Reading): void {
  if (!doubt || isOnlyText(heading, reading.template ?? [])) return;
  const cure = describeCure(doubt, reading.lang);
  reading.warn(
    `${describeDoubt(heading, doubt)}, so it stays as written. ${cure}. If it is a code, add data-format="text" to its field.`,
  );
}

export function readColumns(
  cells: Map<string, string[]>,
  separator: string,
  reading: Reading,
): Map<string, Column> {
  const { lang } = reading;
  const columns = new Map(
    [...cells].map(([heading, texts]) => [heading, readColumn(texts, lang, null)]),
  );
  const doubtful = [...columns].filter(([, { doubt }]) => doubt?.about === "mark");
  const mark = doubtful[0] && markOfFile([...columns.values()], separator, reading);
  for (const [heading, { texts }] of doubtful) columns.set(heading, readColumn(texts, lang, mark));
  for (const [heading, column] of columns) warnOfDoubt(heading, column, reading);
  return columns;
}
