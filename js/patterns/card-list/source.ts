// From text to items. Each error's message completes “Could not load the list: …”.

import { describeFault } from "./json-fault.ts";
import { compilePath, isRecord, valuesOf } from "./path.ts";

export const mostItems = 100_000;

export function checkItems(items: unknown): unknown[] {
  if (!Array.isArray(items)) throw new Error("the items are not an array");
  if (items.length > mostItems) throw new Error("there are more than 100,000 items");
  return items;
}

/** An object of objects is a list by name. Any other object is one item. */
const itemsOfRecord = (record: Record<string, unknown>): unknown[] =>
  Object.values(record).every(isRecord) ? valuesOf(record) : [record];

/** The items at this path, or else in one of the usual places. */
export function findItems(data: unknown, path: string): unknown[] {
  if (path) {
    const found = compilePath(path)(data);
    if (Array.isArray(found)) return checkItems(found);
    if (isRecord(found)) return checkItems(itemsOfRecord(found));
    throw new Error(`there is no array or object at "${path}"`);
  }
  const found = [".", "items", "data"].map((place) => compilePath(place)(data)).find(Array.isArray);
  if (found) return checkItems(found);
  throw new Error(
    'there is no array at the top, in "items" or in "data"; name its place with data-path, or write data-path="."',
  );
}

const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** An integer too long for a number becomes a string of its digits, or it would be shown wrong. */
const keepDigits = (json: string): string =>
  json.replace(stringOrNumber, (token) =>
    /^-?[1-9]\d{15,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );

/** Returns undefined, which no JSON means, for text that isn't JSON. */
function parse(text: string): unknown {
  try {
    return JSON.parse((/\d{16}/.test(text) ? keepDigits(text) : text).trim());
  } catch {
    return undefined;
  }
}

/** Says why text is neither JSON nor the start of a log. */
const describeNonJson = (text: string): string =>
  /^\s*[[{]/.test(text)
    ? describeFault(text)
    : "it is not JSON; if it is CSV, end its name in .csv";

/** Reads one item from each line. `isLines` says that the file is known to be such a log. */
function parseLines(text: string, isLines?: boolean, isGrowing?: boolean): unknown[] {
  const items: unknown[] = [];
  const lines = text.split(/\r\n?|\n/);
  for (const [place, line] of lines.entries()) {
    if (!line.trim()) continue;
    const item = parse(line);
    if (item === undefined) {
      if (items.length === 0 && !isLines) throw new Error(describeNonJson(text));
      // A log that is growing may end in half a line.
      if (isGrowing && place === lines.length - 1) break;
      throw new Error(`line ${place + 1} is not valid JSON`);
    }
    items.push(item);
    checkItems(items);
  }
  if (items.length === 0 && !isLines) throw new Error("the file is empty");
  return items;
}

/** Reads JSON or JSON Lines. Only `isLines` can tell a log of one line from an object. */
export function parseSource(
  text: string,
  path: string,
  isLines?: boolean,
  isGrowing?: boolean,
): unknown[] {
  const whole = isLines ? undefined : parse(text);
  if (whole !== undefined) return findItems(whole, path);
  if (/^\s*</.test(text)) throw new Error("it is HTML, not JSON");
  return parseLines(text, isLines, isGrowing);
}
