// Tests a list's entries against the ends of ranges. Each field is read once, as a whole column.

import { describeCure, describeDoubt } from "../../core/values/doubts.ts";
import { languageOf } from "../../core/values/language.ts";
import type { Range } from "./controls.ts";
import type { Entry } from "./entries.ts";
import type { Field } from "./fields.ts";
import { isWithin, readOnScale } from "./range.ts";

/** Undefined if the column can be read two ways. */
type Values = Map<Entry, number> | undefined;

export type RangeTester = (range: Range) => (entry: Entry) => boolean;

/** It holds for as long as the entries stay the same. */
export function createRangeTester(
  list: HTMLElement,
  entries: Entry[],
  fieldOf: (name: string) => Field,
  warn: (problem: string) => void,
): RangeTester {
  const columns = new Map<string, Values>();

  function read({ field: name, scale }: Range): Values {
    const field = fieldOf(name);
    const cells = entries.map((entry) => field(entry)[0] ?? "");
    const lang = languageOf(list);
    const zone = list.closest("[data-time-zone]")?.getAttribute("data-time-zone")?.trim();
    const { values, doubt } = readOnScale(cells, scale, lang, zone);
    if (doubt) {
      warn(`ignores a range. ${describeDoubt(name, doubt)}. ${describeCure(doubt, lang)}.`);
      return undefined;
    }
    if (cells.some(Boolean) && values.every(Number.isNaN))
      warn(`has no ${scale} in the field "${name}", so a range finds nothing.`);
    return new Map(entries.map((entry, place) => [entry, values[place] ?? NaN]));
  }

  return (range) => {
    const key = `${range.scale} ${range.field}`;
    if (!columns.has(key)) columns.set(key, read(range));
    const values = columns.get(key);
    return (entry) => !values || isWithin(values.get(entry) ?? NaN, range);
  };
}
