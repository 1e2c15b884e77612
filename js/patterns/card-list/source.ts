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

/** Says why text is neither JSON nor a log. */
const describeNonJson = (text: string): string =>
  /^\s*[[{]/.test(text)
    ? describeFault(text)
    : "it is not JSON; if it is CSV, end its name in .csv";

export interface Log {
  items: unknown[];
  /** The numbers of the lines that are not JSON. */
  skipped: number[];
}

/** Reads one item from each line. A log that `isGrowing` may end in half a line, which is left for the next time. */
function parseLines(text: string, isGrowing?: boolean): Log {
  const log: Log = { items: [], skipped: [] };
  const lines = text.split(/\r\n?|\n/);
  for (const [place, line] of lines.entries()) {
    if (!line.trim()) continue;
    const item = parse(line);
    if (item !== undefined) log.items.push(item);
    else if (!isGrowing || place < lines.length - 1) log.skipped.push(place + 1);
    checkItems(log.items);
  }
  return log;
}

/** A few lines of a broken array or object may be whole by chance, and that must not pass for a log. */
function looksLikeLog(text: string, { items, skipped }: Log): boolean {
  const [firstLine = ""] = text.trimStart().split(/[\r\n]/, 1);
  if (parse(firstLine) !== undefined) return true;
  return !firstLine.includes("[") && items.filter(isRecord).length > skipped.length;
}

/** Reads JSON or JSON Lines. Only `isLines` can tell a log of one line from an object. */
export function parseSource(
  text: string,
  path: string,
  isLines?: boolean,
  isGrowing?: boolean,
): Log {
  const whole = isLines ? undefined : parse(text);
  if (whole !== undefined) return { items: findItems(whole, path), skipped: [] };
  const log = parseLines(text, isGrowing);
  const isLog = looksLikeLog(text, log);
  if (!isLog && /^\s*</.test(text)) throw new Error("it is HTML, not JSON");
  if (!isLog && !isLines)
    throw new Error(text.trim() ? describeNonJson(text) : "the file is empty");
  if (!isGrowing && log.items.length === 0 && log.skipped.length > 0)
    throw new Error("no line is valid JSON");
  return log;
}

/** Whether the text has several lines of JSON, and so is not one value. */
export const isLogText = (text: string): boolean =>
  parse(text) === undefined && looksLikeLog(text, parseLines(text));
