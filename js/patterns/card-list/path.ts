// Reads a value from an item, by a path such as `user.emails[0]`.

export type Reader = (item: unknown) => unknown;

/** A row of a spreadsheet has this method, which finds a cell whatever the case and spacing of its heading. */
export const cellKey: unique symbol = Symbol.for("plainweave.cell");

/** A string or a number can't have a `$key`, so it is wrapped in an object that holds it under this key. */
const valueKey = Symbol("value");

type Holder = Record<string, unknown> & {
  [cellKey]?(heading: string): unknown;
  [valueKey]?: unknown;
};

export const isSheetRow = (item: unknown): boolean =>
  Boolean((item as Holder | undefined)?.[cellKey]);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

/** An object's values, each with its key as `$key`. */
export const valuesOf = (record: object): unknown[] =>
  Object.entries(record).map(([$key, value]: [string, unknown]) =>
    isRecord(value) ? { ...value, $key } : { [valueKey]: value, $key },
  );

/** A name in any script, an index, or any key in quotes. */
const step = /\.([\p{L}\p{M}\p{N}\p{Cf}_$@-]+)|\.?\[(?:(\d+)|"((?:[^"\\]|\\.)*)"|'([^']*)')\]/gu;

/** Reads one key. It ignores inherited ones, so that no path reaches a prototype. */
function own(key: string): Reader {
  return (value) => {
    if (value === null || value === undefined) return undefined;
    const holder = value as Holder;
    return Object.hasOwn(holder, key) ? holder[key] : holder[cellKey]?.(key);
  };
}

/** The keys of a path such as `user.emails[0]`. Undefined for anything else. */
export function keysOf(written: string): string[] | undefined {
  const path = written.trim().replace(/^(?!\[)/, ".");
  // The path "." is the item itself. It has just gained a second dot.
  if (path === "..") return [];
  if (path.replace(step, "")) return undefined;
  return [...path.matchAll(step)].map(
    ([, name, index, double = "", single]) =>
      name ?? index ?? single ?? double.replace(/\\(.)/g, "$1"),
  );
}

const readerFor = (keys: string[]): Reader =>
  keys.map(own).reduce((outer, inner) => (item) => inner(outer(item)));

/** Turns a path into a function that reads own properties only. The whole of it may also be one key, such as `First Name`. */
export function compilePath(written: string): Reader {
  const keys = keysOf(written);
  const whole = own(written.trim());
  if (!keys) return whole;
  if (keys.length === 0)
    return (item) => (isRecord(item) && valueKey in item ? item[valueKey] : item);
  const read = readerFor(keys);
  if (keys.length === 1) return read;
  return (item) => {
    const value = read(item);
    return value === undefined ? whole(item) : value;
  };
}

const ownKeysOf = (value: unknown): string[] =>
  value instanceof Object || isSheetRow(value) ? Object.keys(value as object) : [];

/** For a path that finds nothing: follows it as far as it goes, and names the keys that are there. */
export function explainMiss(path: string, items: unknown[]): string {
  const keys = keysOf(path) ?? [];
  let level = items;
  for (const key of keys) {
    const next = level.map(own(key)).filter((value) => value !== undefined && value !== null);
    if (next.length === 0) break;
    level = next;
  }
  const found = [...new Set(level.slice(0, 100).flatMap(ownKeysOf))];
  const advice = found[0]
    ? `The keys there are: ${found.slice(0, 30).join(", ")}`
    : 'The values there have no keys; "." is the value itself';
  return `"${path.trim()}". ${advice}.`;
}
