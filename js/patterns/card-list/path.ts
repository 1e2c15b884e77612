// Reads a value from an item, by a path such as `user.emails[0]`.

export type Reader = (item: unknown) => unknown;

/** A row of a spreadsheet has this method, which finds a cell whatever the case and spacing of its heading. */
export const cellKey: unique symbol = Symbol.for("plainweave.cell");

/** What a spreadsheet's row knows of a cell, besides the text that the item holds. */
export interface SheetCell {
  /** Exactly as in the file. */
  text: string;
  /** As a program would write it. A gap has none, and nor has a cell that can be read two ways. */
  value: string | undefined;
  /** Whether it is anything but a yes, in a column of yes and no. */
  isNo: boolean;
}

/** A row of a spreadsheet has this method too, which gives a `SheetCell`. */
export const sheetCellKey: unique symbol = Symbol.for("plainweave.sheetCell");

/** A string or a number can't have a `$key`, so it is wrapped in an object that holds it under this key. */
const valueKey = Symbol("value");

type Holder = Record<string, unknown> & {
  [cellKey]?(heading: string): unknown;
  [sheetCellKey]?(heading: string): SheetCell | undefined;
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

/** The heading that a path names in a spreadsheet, whose rows have nothing nested. */
export function headingIn(path: string): string {
  const [key, inner] = keysOf(path) ?? [];
  return key === undefined || inner !== undefined ? path.trim() : key;
}

/** Finds the cell at a path, if the item is a row of a spreadsheet. */
export function cellReader(path: string): (item: unknown) => SheetCell | undefined {
  const heading = headingIn(path);
  return (item) => (item as Holder | undefined)?.[sheetCellKey]?.(heading);
}

/** Makes a path's reader give a spreadsheet's cell exactly as in the file. */
export function asWritten(path: string, read: Reader): Reader {
  const cellOf = cellReader(path);
  return (item) => {
    const value = read(item);
    return cellOf(item)?.text ?? value;
  };
}

/** Makes a path's reader give a spreadsheet's cell as a program would write it, if it can be. */
export function asValue(path: string, read: Reader): Reader {
  const cellOf = cellReader(path);
  return (item) => {
    const value = read(item);
    return cellOf(item)?.value ?? value;
  };
}

/** Makes a path's reader give false for a spreadsheet's “No”. */
export function asCondition(path: string, read: Reader): Reader {
  const cellOf = cellReader(path);
  return (item) => {
    const value = read(item);
    return cellOf(item)?.isNo ? false : value;
  };
}

/** All that a control may filter a field by. The first is what it is sorted by. */
export function controlReader(path: string): Reader {
  const read = compilePath(path);
  const cellOf = cellReader(path);
  return (item) => {
    const cell = cellOf(item);
    if (!cell) return read(item);
    const { text, value = text } = cell;
    // As a number, 1.125 can't be taken for a German thousand.
    const exact = cell.value && /^-?\d{1,3}\.\d{3}$/.test(value) ? Number(value) : value;
    return [exact, read(item), text];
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
