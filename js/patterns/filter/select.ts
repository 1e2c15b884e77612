// Which entries show, and in what order.

import { fold } from "../../core/values/fold.ts";
import { isBlank, type Cell } from "../../core/values/column.ts";
import { isNo } from "../../core/values/truths.ts";
import type { Criterion } from "./controls.ts";
import { textOf, type Entry } from "./entries.ts";
import type { Field } from "./fields.ts";
import { rank } from "./order.ts";

/** A box with no value of its own sends this, and asks for the entries whose field is true. */
const ticked = "on";

const isTrue = (text: string): boolean =>
  !(isNo(text) || isBlank(text) || /^0([.,]0+)?$/.test(text));

/** A short figure is found only at the start of a number, so “5 l” is neither “15 l” nor “1,5 l”. */
function finderOf(word: string): (text: string) => boolean {
  if (!/^\d\d?(?!\d)/.test(word)) return (text) => text.includes(word);
  return (text) => {
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
      if (!/\d[.,]?$/.test(text.slice(Math.max(at - 2, 0), at))) return true;
    return false;
  };
}

/** A field may hold a list, as “blue, matte” does. */
function isAmong(value: string, wanted: string[]): boolean {
  return (
    wanted.includes(value) || value.split(/\s*[,;|]\s*/).some((piece) => wanted.includes(piece))
  );
}

/** Makes the test that an entry must pass to meet a criterion. */
export function testFor(
  { kind, field, values }: Criterion,
  fieldOf: (name: string) => Field,
): (entry: Entry) => boolean {
  const finders = values.map(finderOf);
  const hasEveryWord = (text: string): boolean => finders.every((isIn) => isIn(text));
  const isChosen = (cell: Cell): boolean =>
    isAmong(fold(`${cell}`).trim(), values) ||
    (values.includes(ticked) && isTrue(`${cell}`.trim()));

  if (field === undefined) return (entry) => hasEveryWord(textOf(entry));
  const read = fieldOf(field);
  if (kind === "search") return (entry) => hasEveryWord(fold(read(entry).join(" ")));
  return (entry) => read(entry).some(isChosen);
}

/** Equal ones keep their order, and those with no value come last, whichever way it sorts. */
export function sorted(
  entries: Entry[],
  field: Field,
  direction: number,
  lang: string | undefined,
): Entry[] {
  const texts = entries.map((entry) => field(entry)[0] ?? "");
  const keys = rank(texts, lang).map((each) =>
    Number.isNaN(each) ? Number.MAX_VALUE : each * direction,
  );
  // Sorting indexes spares an object for each entry. Both arrays have every index.
  return entries
    .map((_, place) => place)
    .toSorted((a, b) => keys[a]! - keys[b]!)
    .map((place) => entries[place]!);
}
