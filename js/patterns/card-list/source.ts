// From text to items. Pure, and each error's message completes “Could not load the list: …”.

import { compilePath } from "./path.ts";

const mostItems = 100_000;

export function checkItems(items: unknown): unknown[] {
  if (!Array.isArray(items)) throw new Error("the items are not an array");
  if (items.length > mostItems) throw new Error("there are more than 100,000 items");
  return items;
}

export function findItems(data: unknown, path: string): unknown[] {
  const found = (path ? [path] : [".", "items", "data"]).map((place) => compilePath(place)?.(data)).find(Array.isArray);
  if (!found) throw new Error(path ? `there is no array at "${path}"` : 'there is no array at the top, in "items" or in "data"; name its place with data-path');
  return checkItems(found);
}

const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** An integer too long for a number becomes a string of its digits, or it would be shown wrong. */
const keepDigits = (json: string): string =>
  json.replace(stringOrNumber, (token) => (/^-?[1-9]\d{15,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token));

/** Returns undefined, which no JSON means, for text that isn't JSON. */
function parse(text: string): unknown {
  try {
    return JSON.parse((/\d{16}/.test(text) ? keepDigits(text) : text).trim());
  } catch {
    return undefined;
  }
}

/** JSON Lines, by a file's name or its media type. */
export const isJsonLines = (name: string): boolean => /(jsonl|ndjson|jsonlines)($|[?#;\s])/i.test(name);

/** Reads JSON or JSON Lines. Only `isLines` can tell a log of one line from an object. */
export function parseSource(text: string, path: string, isLines?: boolean): unknown[] {
  const whole = isLines ? undefined : parse(text);
  if (whole !== undefined) return findItems(whole, path);
  if (/^\s*</.test(text)) throw new Error("it is HTML, not JSON");
  const items: unknown[] = [];
  for (const [place, line] of text.split(/\r\n?|\n/).entries()) {
    if (!line.trim()) continue;
    const item = parse(line);
    if (item === undefined) throw new Error(items.length > 0 || isLines ? `line ${place + 1} is not valid JSON` : "the JSON is not valid, or is cut off");
    items.push(item);
    checkItems(items);
  }
  if (items.length === 0 && !isLines) throw new Error("the file is empty");
  return items;
}
