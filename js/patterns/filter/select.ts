// Which entries show, and in what order.

import { fold } from "../../core/values/fold.ts";
import type { Criterion } from "./controls.ts";
import { textOf, type Entry, type Field } from "./entries.ts";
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

export function testFor(
  { field, values, isSearch }: Criterion,
  fieldOf: (name: string) => Field,
): (entry: Entry) => boolean {
  const read = field === undefined ? undefined : fieldOf(field);
  if (isSearch)
    return (entry) =>
      values.every((word) => (read ? fold(read(entry).join(" ")) : textOf(entry)).includes(word));
  return (entry) =>
    read!(entry).some(
      (value) =>
        isAmong(fold(value).trim(), values) || (values.includes(ticked) && isTrue(fold(value))),
    );
}

/** Equal ones keep their order, and those with no value come last, whichever way it sorts. */
export function sorted(
  entries: Entry[],
  field: Field,
  direction: number,
  lang: string | undefined,
): Entry[] {
  const ranks = rank(
    entries.map((entry) => field(entry)[0] ?? ""),
    lang,
  );
  const keys = ranks.map((each) => (Number.isNaN(each) ? Number.MAX_VALUE : each * direction));
  return entries
    .map((_, place) => place)
    .toSorted((a, b) => keys[a]! - keys[b]!)
    .map((place) => entries[place]!);
}
