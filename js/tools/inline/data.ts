// Puts a card list's data in the page, and then its rows.

import { builtMark } from "../../patterns/card-list/built.ts";
import { decodeKnown } from "../../patterns/card-list/decode.ts";
import { fingerprint, type Source } from "../../patterns/card-list/read.ts";
import { kindOf } from "../../patterns/card-list/kind.ts";
import { reasonFor } from "../files/messages.ts";
import { parsePage } from "../html/parse.ts";
import { applyEdits, placeOf, type Edit } from "../html/source.ts";
import { attribute, childrenOf, parentOf, type Element, type Page } from "../html/tree.ts";
import { isRemote } from "../html/urls.ts";
import { setting, templateOf } from "../markup/hosts.ts";
import { itemsIn, originOf, sourceOf } from "../markup/list-data.ts";
import { drawLists, isInBuiltRow, isList } from "../prerender/lists.ts";
import type { Embedder } from "./embed.ts";
import { isPictureUrl, type IsFromData } from "./files.ts";

/** How the address of a file starts when the page holds its bytes. */
const prefixes = { csv: "data:text/csv;base64,", lines: "data:application/x-ndjson;base64," };

const itemsOf = (source: Source, list: Element): unknown[] => itemsIn(source, list, () => {});

/** Writes this text in place of one of the list's settings, if it has that. */
function replaceSetting(page: Page, list: Element, name: string, text: string): Edit[] {
  const written = setting(list, name);
  const place = written && placeOf(page, list, written.name);
  return place ? [[place.start, place.end, text]] : [];
}

/** The text goes in as it is, because parsing and printing it would round long numbers. */
function jsonOf(bytes: Buffer, kind: Source["kind"], count: number): string {
  const text = (decodeKnown(bytes, undefined, true) ?? "").replaceAll(/\r\n?/g, "\n").trim();
  if (kind !== "lines") return text;
  const lines = text.split("\n").map((line) => line.trim());
  return `[${lines.filter(Boolean).slice(0, count).join(",\n")}]`;
}

function editsForFile(page: Page, list: Element, bytes: Buffer, kind: Source["kind"]): Edit[] {
  const problems: string[] = [];
  // This throws if the data is bad.
  const { length } = itemsIn({ content: bytes, kind }, list, (problem) => problems.push(problem));
  // A sheet is read by other rules than JSON, and a damaged log must still count its bad lines.
  if (kind === "csv" || problems.length > 0) {
    const prefix = kind === "csv" ? prefixes.csv : prefixes.lines;
    return replaceSetting(page, list, "src", `data-src="${prefix}${bytes.toString("base64")}"`);
  }
  const json = jsonOf(bytes, kind, length)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll("'", "&#39;");
  return [
    ...replaceSetting(page, list, "src", `data-items='${json}'`),
    ...replaceSetting(page, list, "items", ""),
    ...(kind === "lines" ? replaceSetting(page, list, "path", "") : []),
  ];
}

/** The edits that move a list's file into one of its attributes. */
function moveIn(page: Page, list: Element, embedder: Embedder): Edit[] {
  const { name = "", value: url = "" } = originOf(list) ?? {};
  if (!name.endsWith("src") || /^\s*(#|data:)/.test(url)) return [];
  const file = embedder.locate(url);
  if (!file && (isRemote(url) || url.startsWith("/"))) {
    embedder.stillNeeded.set(url, "only a server has it");
    return [];
  }
  try {
    if (!file) throw new Error("There is no such file or folder.");
    return editsForFile(page, list, embedder.read(file), kindOf(url));
  } catch (error) {
    throw new Error(`can't put in "${url}": ${reasonFor(error)}`, { cause: error });
  }
}

/** The data that the page holds for a list, unless its rows are from that already, with their pictures. */
function undrawnSource(page: Page, list: Element): Source | undefined {
  const source = heldSource(page, list);
  return source && attribute(list, builtMark) !== fingerprint(source) ? source : undefined;
}

function heldSource(page: Page, list: Element): Source | null | undefined {
  const url = originOf(list)?.value ?? "";
  const prefix = Object.values(prefixes).find((each) => url.startsWith(each));
  return prefix
    ? { content: Buffer.from(url.slice(prefix.length), "base64"), kind: kindOf(url) }
    : sourceOf(list, page);
}

/** A list that was not drawn makes its rows in the browser, from the data as it is. */
function notePictures(page: Page, list: Element, { stillNeeded }: Embedder): void {
  try {
    const source = undrawnSource(page, list);
    if (!source) return;
    for (const [word] of JSON.stringify(itemsOf(source, list)).matchAll(/[^"'\s\\=]{1,500}/g))
      if (isPictureUrl(word))
        stillNeeded.set(word, "a list that is rendered in the browser names it");
  } catch {
    // The page says what is wrong with data that it holds.
  }
}

const listsIn = ({ elements }: Page): Element[] =>
  elements.filter((element) => isList(element) && !isInBuiltRow(element));

/** The page with the data and the rows of its lists. It throws if a file is bad, or too large. */
export function withLists(written: Page, embedder: Embedder): Page {
  const moves = listsIn(written).flatMap((list) => moveIn(written, list, embedder));
  const holding = moves.length > 0 ? parsePage(applyEdits(written.text, moves)) : written;
  const { page } = drawLists(holding, (list) => undrawnSource(holding, list));
  for (const list of listsIn(page)) notePictures(page, list, embedder);
  return page;
}

const valuesIn = (element: Element): string[] => [
  ...element.attrs.map(({ value }) => value),
  ...childrenOf(element).flatMap(valuesIn),
];

function builtListAround(element: Element | undefined): Element | undefined {
  if (!element || attribute(element, builtMark) !== undefined) return element;
  return builtListAround(parentOf(element));
}

/** In a row, every value that the list's template doesn't spell is from its data. */
export function createDataTest(): IsFromData {
  const spelt = new Map<Element, Set<string>>();
  return (element, value) => {
    if (!isInBuiltRow(element)) return false;
    const list = builtListAround(element);
    const template = list && templateOf(list);
    if (!template) return true;
    const values = spelt.get(template) ?? new Set(valuesIn(template));
    spelt.set(template, values);
    return !values.has(value);
  };
}
