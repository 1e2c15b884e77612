// The edits that put the rows of a page's card lists in its HTML. They take nothing away but the rows of an earlier build.

import { builtMark, fallbackMark, rowMark } from "../../patterns/card-list/built.ts";
import { frame } from "../../patterns/card-list/fallback.ts";
import { fingerprint, type Source } from "../../patterns/card-list/read.ts";
import { mostBytes, Refusal } from "../html/decode.ts";
import { parsePage } from "../html/parse.ts";
import { matcher } from "../html/select.ts";
import { applyEdits, setAttribute, type Edit } from "../html/source.ts";
import {
  attribute,
  childrenOf,
  hasEndTag,
  inherited,
  parentOf,
  textOf,
  type Element,
  type Page,
} from "../html/tree.ts";
import { templateOf } from "../markup/hosts.ts";
import { itemsIn } from "../markup/list-data.ts";
import { needsOf } from "../markup/needs.ts";
import { escapeText, outlineLine, renderRows } from "./rows.ts";

interface Drawing {
  list: Element;
  edits: Edit[];
  /** The children that stay where they are. */
  staying: Element[];
  /** The elements of the new rows. */
  outline: string[];
}

type Stretch = [start: number, end: number];

/** The format of a kept fallback. */
const fallbackVersion = 1;

/** Room for the links that a build adds later. */
const spareBytes = 64 * 1024;

const isFrame = matcher(frame);

const has = (element: Element, name: string): boolean => attribute(element, name) !== undefined;

/** The sanitizer needs a browser's parser to be safe. */
const hasHtmlField = (element: Element): boolean =>
  has(element, "data-field-html") || childrenOf(element).some(hasHtmlField);

export const isInBuiltRow = (element: Element): boolean =>
  inherited(element, rowMark) !== undefined;

export const isList = (element: Element): boolean =>
  element.childNodes.length > 0 && needsOf(element).includes("card-list");

/** These act on the whole page as it is read, and would not do so in a template. */
const actsOnPage = (element: Element): boolean =>
  /^(script|link|meta|base)$/.test(element.tagName) ||
  (element.tagName !== "template" && childrenOf(element).some(actsOnPage));

/** The rows of an earlier build. In a table, a `<tbody>` holds them. */
function oldRowsOf(list: Element): Element[] {
  return childrenOf(list).flatMap((child) => {
    if (has(child, rowMark)) return child;
    const rows = child.tagName === "tbody" ? childrenOf(child) : [];
    if (rows.length === 0 || !rows.every((row) => has(row, rowMark))) return [];
    return child.start < 0 ? rows : child;
  });
}

/** The stretches of a list's source that lie around these children. */
function gapsAround(list: Element, children: Element[]): Stretch[] {
  const gaps: Stretch[] = [];
  let done = list.inside;
  for (const { start, end } of children.toSorted((a, b) => a.start - b.start)) {
    gaps.push([done, start]);
    done = end;
  }
  return [...gaps, [done, list.close]];
}

/** The text at the top of a template, such as a comma between names. A row has it with no mark. */
function looseTextsOf(template: Element): string[] {
  const nodes = "content" in template ? (template.content as Element).childNodes : [];
  const texts = nodes.flatMap((node) => ("value" in node ? escapeText(node.value).trim() : []));
  const inAscii = texts.map((text) =>
    text.replace(/\P{ASCII}/gu, (letter) => `&#${letter.codePointAt(0)};`),
  );
  return [...texts, ...inAscii].toSorted((a, b) => b.length - a.length);
}

/** Wraps each stretch of fallback in a template. Undefined if that can't be done safely. */
function keepFallback(
  page: Page,
  list: Element,
  template: Element,
  gaps: Stretch[],
): Edit[] | undefined {
  const opening = `<template ${fallbackMark}="${fallbackVersion}">`;
  const ourTexts = has(list, builtMark) ? looseTextsOf(template) : [];
  const edits: Edit[] = [];
  for (const [start, end] of gaps) {
    const text = page.text.slice(start, end);
    const authors = ourTexts.reduce((rest, ours) => rest.replaceAll(ours, ""), text);
    if (/^[ \t\r\n\f]*$/.test(authors)) {
      if (start < end) edits.push([start, end, ""]);
      continue;
    }
    // With its end tag forgotten, a list holds the rest of the page. That must stay in sight.
    if (!hasEndTag(list) && list.tagName !== "tbody") return undefined;
    if (text.split(/<template/i).length !== text.split(/<\/template/i).length) return undefined;
    // The script takes the first template for that of the rows.
    if (start < template.start)
      edits.push([start, end, ""], [template.end, template.end, `${opening}${text}</template>`]);
    else edits.push([start, start, opening], [end, end, "</template>"]);
  }
  return edits;
}

/** Undefined for a list that is left to the browser. It throws if the data can't be read. */
function draw(page: Page, list: Element, source: Source): Drawing | undefined {
  const template = templateOf(list);
  if (!template || !hasEndTag(template) || hasHtmlField(template)) return undefined;
  const items = itemsIn(source, list, () => {});
  if (items.length === 0 && !has(list, builtMark)) return undefined;

  const oldRows = new Set(oldRowsOf(list));
  const others = childrenOf(list).filter((child) => !oldRows.has(child));
  const stays = (child: Element): boolean =>
    child === template || has(child, fallbackMark) || child.tagName === "script" || isFrame(child);
  const staying = others.filter((child) => child.start >= 0 && stays(child));
  if (others.some((child) => !stays(child) && actsOnPage(child))) return undefined;
  const fallback = keepFallback(page, list, template, gapsAround(list, [...staying, ...oldRows]));
  if (!fallback) return undefined;

  const { html, outline } = renderRows(list, template, items);
  const edits: Edit[] = [
    setAttribute(page, list, builtMark, fingerprint(source)),
    ...fallback,
    ...Array.from(oldRows, ({ start, end }): Edit => [start, end, ""]),
    [list.close, list.close, html],
  ];
  return { list, edits, staying, outline };
}

/** The parser moves text that stands between a table's rows out in front of the table, where it shows. */
function textBefore(table: Element): string {
  const siblings = table.parentNode?.childNodes ?? [];
  const before = siblings.slice(0, siblings.indexOf(table));
  return before
    .slice(before.findLastIndex((node) => !("value" in node)) + 1)
    .map(textOf)
    .join("");
}

/** A line for each element of a page, as it will be with these drawings, and the last drawing before it. */
function* outlineOf(page: Page, drawings: Drawing[]): Generator<[string, Drawing | undefined]> {
  const byList = new Map(drawings.map((drawing) => [drawing.list, drawing]));
  const waiting: ([Element, depth: number] | string)[] = page.elements
    .slice(0, 1)
    .map((root) => [root, 0]);
  let last: Drawing | undefined;
  const firstIn = ({ start, end }: Element): Drawing | undefined =>
    drawings.find(({ list }) => list.start >= start && list.start < end);
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (typeof next === "string") {
      yield [next, last];
      continue;
    }
    const [element, depth] = next;
    if (has(element, fallbackMark)) continue;
    const drawing = byList.get(element);
    last = drawing ?? last;
    const spilt = element.tagName === "table" ? textBefore(element) : "";
    yield [outlineLine(element.tagName, depth) + spilt, spilt ? (firstIn(element) ?? last) : last];
    if (element.tagName === "template") continue;
    for (const line of drawing?.outline.toReversed() ?? []) waiting.push(" ".repeat(depth) + line);
    for (const child of (drawing?.staying ?? childrenOf(element)).toReversed())
      waiting.push([child, depth + 1]);
  }
}

/** HTML can't spell every tree: a `<div>` ends a `<p>`. This finds a drawing that would be read as something else. */
function firstMisread(page: Page, drawings: Drawing[], result: Page): Drawing | undefined {
  const found = outlineOf(result, []);
  for (const [line, drawing] of outlineOf(page, drawings))
    if (found.next().value?.[0] !== line) return drawing ?? drawings[0];
  return found.next().done ? undefined : drawings.at(-1);
}

/** Undefined for a page that the commands would refuse. */
function parseWithinLimits(text: string): Page | undefined {
  try {
    return Buffer.byteLength(text) + spareBytes > mostBytes ? undefined : parsePage(text);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function drawEach(page: Page, sourceOf: (list: Element) => Source | null | undefined): Drawing[] {
  const drawings = new Map<Element, Drawing>();
  const isInDrawn = (element: Element | undefined): boolean =>
    element !== undefined && (drawings.has(element) || isInDrawn(parentOf(element)));
  for (const list of page.elements.filter(isList)) {
    if (list.start < 0 || page.inTemplate.has(list) || isInBuiltRow(list) || isInDrawn(list))
      continue;
    try {
      const source = sourceOf(list);
      const drawing = source && draw(page, list, source);
      if (drawing) drawings.set(list, drawing);
    } catch {
      // The checker says what is wrong with the data.
    }
  }
  return [...drawings.values()];
}

/** Gives the edits, and the page as it is after them. A list that can't be drawn here is left to the browser. */
export function drawLists(
  page: Page,
  sourceOf: (list: Element) => Source | null | undefined,
): { page: Page; edits: Edit[] } {
  let drawings = drawEach(page, sourceOf);
  while (drawings.length > 0) {
    const edits = drawings.flatMap((drawing) => drawing.edits);
    const text = applyEdits(page.text, edits);
    if (text === page.text) break;
    const result = parseWithinLimits(text);
    const misfit = result ? firstMisread(page, drawings, result) : drawings.at(-1);
    if (result && !misfit) return { page: result, edits };
    drawings = drawings.filter((drawing) => drawing !== misfit);
  }
  return { page, edits: [] };
}
