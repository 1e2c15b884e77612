// From text to items. Pure, and each error's message completes “Could not load the list: …”.

import { describeFault } from "./json-fault.ts";
import { compilePath, isRecord, valuesOf } from "./path.ts";

export const mostItems = 100_000;

export function checkItems(items: unknown): unknown[] {
  if (!Array.isArray(items)) throw new Error("the items are not an array");
  if (items.length > mostItems) throw new Error("there are more than 100,000 items");
  return items;
}

export function findItems(data: unknown, path: string): unknown[] {
  const places = (path ? [path] : [".", "items", "data"]).map((place) => compilePath(place)(data));
  const [named] = places;
  // An object of objects is a list by name, and any other is one record.
  const found =
    places.find(Array.isArray) ??
    (path && isRecord(named) && (Object.values(named).every(isRecord) ? valuesOf(named) : [named]));
  if (!found)
    throw new Error(
      path
        ? `there is no array or object at "${path}"`
        : 'there is no array at the top, in "items" or in "data"; name its place with data-path, or write data-path="."',
    );
  return checkItems(found);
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

export type Kind = "json" | "lines" | "csv";

/** By a file's name, then its media type, then a word in its query. */
export function kindOf(url: string, type = ""): Kind {
  const [address, query = ""] = url.split("#")[0]!.split(/\?(.*)/s) as [string, string?];
  const kindIn = (text: string): Kind | false =>
    /(jsonl|ndjson|jsonlines)($|[;,&\s])/i.test(text)
      ? "lines"
      : /(^|[./=:])(csv|tsv|tab-separated-values|comma-separated-values)($|[;,&\s])/i.test(text)
        ? "csv"
        : /\.json$/i.test(text) && "json";
  return (
    kindIn(address.replace(/^(data:[^,]*).*/s, "$1")) ||
    kindIn(type) ||
    (/json/i.test(type) && kindIn(query) === "csv" ? "json" : kindIn(query)) ||
    "json"
  );
}

/** Reads JSON or JSON Lines. Only `isLines` can tell a log of one line from an object. A log that `isGrowing` may end in half a line. */
export function parseSource(
  text: string,
  path: string,
  isLines?: boolean,
  isGrowing?: boolean,
): unknown[] {
  const whole = isLines ? undefined : parse(text);
  if (whole !== undefined) return findItems(whole, path);
  if (/^\s*</.test(text)) throw new Error("it is HTML, not JSON");
  const items: unknown[] = [];
  const lines = text.split(/\r\n?|\n/);
  for (const [place, line] of lines.entries()) {
    if (!line.trim()) continue;
    const item = parse(line);
    const isLog = items.length > 0 || isLines;
    if (item === undefined && isLog && isGrowing && place === lines.length - 1) break;
    if (item === undefined)
      throw new Error(
        isLog
          ? `line ${place + 1} is not valid JSON`
          : /^\s*[[{]/.test(text)
            ? describeFault(text)
            : "it is not JSON; if it is CSV, end its name in .csv",
      );
    items.push(item);
    checkItems(items);
  }
  if (items.length === 0 && !isLines) throw new Error("the file is empty");
  return items;
}
