// Edits the page's own text at the places that the parser found, so that all else stays as the author wrote it.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { kindOf } from "../../patterns/card-list/source.ts";
import { patternsOf, setting } from "../check/hosts.ts";
import { ourFile } from "../check/our-files.ts";
import { decodeHtml } from "../check/read.ts";
import { matcher } from "../check/select.ts";
import { attribute, parsePage, textOf, type Element, type Page } from "../check/tree.ts";
import { kebab } from "../../core/options.ts";
import * as scripted from "../../patterns/index.ts";
import { readBeside } from "../cli/files.ts";
import { escapeHtml, inlineData, type Edit } from "./data.ts";

const built = (name: string): string => readFileSync(new URL(name, import.meta.url), "utf8").trim();

/** Which of our files an element loads or holds. */
function fileOf(element: Element, page: string): string | undefined {
  if (!/^(link|style|script|meta)$/.test(element.tagName)) return undefined;
  return attribute(element, "data-plainweave") ?? ourFile(attribute(element, element.tagName === "link" ? "href" : "src"), (url) => readBeside(page, url));
}

/** The result is UTF-8, whatever the page declared. */
const declaresCharset = (element: Element): boolean =>
  element.tagName === "meta" && (attribute(element, "charset") !== undefined || attribute(element, "http-equiv")?.toLowerCase() === "content-type");

/** These patterns need no data attribute. */
const isPlain = (selector: string): boolean => !selector.includes("data-");

/** The files in dist/inline/ that the markup needs, or that the author's own scripts call. */
function neededScripts(had: Set<string | undefined>, kept: Element[]): string[] {
  // A script in another file may call any function of window.plainweave.
  if ((had.has("all") || had.has("plainweave.js")) && kept.some((element) => element.tagName === "script" && attribute(element, "src"))) return ["all"];
  const patterns = new Set([...kept.flatMap(patternsOf), ...Object.values(scripted).flatMap(({ name, selector }) => (isPlain(selector) && kept.some(matcher(selector)) ? name : []))]);
  const code = kept.flatMap((element) => (element.tagName === "script" ? textOf(element) : [])).join("\n");
  const hasHtml = kept.some((element) => attribute(element, "data-field-html"));
  const needed = Object.keys(scripted).filter((name) => patterns.has(kebab(name)) || (code.includes("plainweave") && code.includes(`${name}(`)));
  const hasCsv = kept.some((element) => kindOf(setting(element, "src")?.value ?? "", attribute(element, "type")) === "csv");
  return needed.map((name) => kebab(name) + (name === "cardList" ? `${hasHtml ? "-html" : ""}${hasCsv ? "-csv" : ""}` : ""));
}

function makeHead(had: Set<string | undefined>, kept: Element[]): string {
  const sheet = had.has("layouts.css") && !had.has("plainweave.css") ? "layouts.css" : "plainweave.css";
  const hasViewport = kept.some((element) => element.tagName === "meta" && attribute(element, "name")?.toLowerCase() === "viewport");
  return [
    '<meta charset="utf-8">',
    ...(hasViewport ? [] : ['<meta name="viewport" content="width=device-width, initial-scale=1" data-plainweave>']),
    `<style data-plainweave="${sheet}">${built(sheet)}</style>`,
    ...neededScripts(had, kept).map((name) => `<script data-plainweave="${name}">${built(name === "all" ? "plainweave.js" : `inline/${name}.js`)}</script>`),
  ].map((line) => `\n${line}`).join("");
}

/** The edits that give the page its head and, if it is a fragment, the rest of a page. */
function completePage(page: Page, kept: Element[], file: string): Edit[] {
  const find = (pattern: RegExp): Element | undefined => kept.find(({ tagName }) => pattern.test(tagName));
  const start = (find(/^head$/)?.sourceCodeLocation ?? find(/^html$/)?.sourceCodeLocation)?.startTag?.endOffset ?? page.doctypeEnd ?? 0;
  const heading = find(/^h[12]$/);
  const title = (heading && textOf(heading).trim()) || (file === "-" ? "Page" : basename(file).replace(/\.\w+$/, ""));
  const doctype = page.doctypeEnd === undefined ? `<!DOCTYPE html>\n${page.isWhole ? "" : '<html lang="en">'}` : "";
  const rest = page.isWhole ? "" : `\n${find(/^title$/) ? "" : `<title>${escapeHtml(title)}</title>\n`}`;
  return [[0, 0, start ? doctype : doctype.trim()], [start, start, makeHead(new Set(page.elements.map((element) => fileOf(element, file))), kept) + rest]];
}

function removal({ sourceCodeLocation: place }: Element, html: string): Edit {
  const { startOffset, endOffset } = place!;
  return [startOffset - (html[startOffset - 1] === "\n" ? 1 + Number(html[startOffset - 2] === "\r") : 0), endOffset, ""];
}

/** Makes one file of a page. `stillNeeded` lists the other files that it refers to. */
export async function inline(bytes: Uint8Array, file: string): Promise<{ html: string; stillNeeded: string[] }> {
  const source = decodeHtml(bytes);
  const page = parsePage(source);
  const isReplaced = (element: Element): boolean => declaresCharset(element) || fileOf(element, file) !== undefined;
  const kept = page.elements.filter((element) => !isReplaced(element));
  const edits = [...completePage(page, kept, file), ...page.elements.filter(isReplaced).map((element) => removal(element, source))];
  const stillNeeded = new Set<string>();

  for (const element of kept) {
    const data = await inlineData(element, file);
    edits.push(...(data ?? []));
    const names = patternsOf(element).includes("card-list") ? (data ? [] : ["data-src", "src"]) : [element.tagName === "link" ? "href" : "src", "srcset", "poster"];
    for (const url of names.map((name) => attribute(element, name))) if (url && !/^(data:|https?:)/i.test(url)) stillNeeded.add(url);
  }

  let html = "";
  let done = 0;
  for (const [start, end, text] of edits.toSorted((a, b) => a[0] - b[0])) {
    html += source.slice(done, start) + text;
    done = Math.max(done, end);
  }
  return { html: html + source.slice(done), stillNeeded: [...stillNeeded] };
}
