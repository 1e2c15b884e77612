// Which entries show, and in what order.

import { fold } from "../../core/values/fold.ts";
import type { Criterion } from "./controls.ts";
import { textOf, type Entry } from "./entries.ts";
import type { Field } from "./fields.ts";
import { rank } from "./order.ts";

/** A box with no value of its own sends this, and asks for the entries whose field is true. */
const ticked = "on";

const isTrue = (value: string): boolean => !/^(|false|no|off|0([.,]0+)?)$/.test(value);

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
  const hasEveryWord = (text: string): boolean => values.every((word) => text.includes(word));
  const isChosen = (value: string): boolean =>
    isAmong(fold(value).trim(), values) || (values.includes(ticked) && isTrue(fold(value)));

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
