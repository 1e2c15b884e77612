// The edits that put an element's own files inside it.

import { escapeHtml, placeOf, setAttribute, type Edit } from "../html/source.ts";
import { attribute, inherited, textOf, wordsOf, type Element, type Page } from "../html/tree.ts";
import { inSrcset, loadingAttributes } from "../html/urls.ts";
import { inlineCss, inlineSheet, sheetUrl, type Place } from "./css.ts";
import type { Embedder } from "./embed.ts";

/** Whether a list's data has put this value in an attribute of the element. */
export type IsFromData = (element: Element, value: string) => boolean;

/** What a `<link>` says about when its sheet applies. */
export const carriedOver = (link: Element): string =>
  link.attrs
    .filter(({ name }) => /^(media|title|id|nonce)$/.test(name))
    .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`)
    .join("");

export const isPictureUrl = (url: string): boolean =>
  /\.(a?png|avif|bmp|gif|jpe?g|svg|webp)($|[?#])/i.test(url);

/** The value of an attribute that names files, with those files in it. */
function embedIn(name: string, value: string, place: Place): string {
  const embed = (url: string): string =>
    place.embedder.embed(url, { isFromData: place.isFromData ?? false });
  if (name === "style") return inlineCss(value, place);
  if (name !== "srcset") return embed(value);
  return value.replace(inSrcset, (_, space: string, url: string) => space + embed(url));
}

/** What a script imports by a relative path would be looked for beside the page. */
function noteImports(code: string, { stillNeeded }: Embedder): void {
  const loads = /\b(?:from|import|fetch)\s*\(?\s*["'](\.{0,2}\/[^"']+|[\w/-]+\.(?:json|csv))["']/g;
  for (const [, url = ""] of code.matchAll(loads))
    stillNeeded.set(url, "a script loads it; bundle that script first");
}

/** A script stays in its `src`, so that `defer` and `async` hold. */
function inlineScript(page: Page, script: Element, { embedder }: Place): Edit[] {
  noteImports(textOf(script), embedder);
  const taken = embedder.take(attribute(script, "src") ?? "");
  if (!taken) return [];
  noteImports(taken.bytes.toString(), embedder);
  const url = `data:text/javascript;charset=utf-8;base64,${taken.bytes.toString("base64")}`;
  return [setAttribute(page, script, "src", url)];
}

const relationsOf = (link: Element): string[] => wordsOf(attribute(link, "rel"));

const loadsSheet = (element: Element): boolean =>
  element.tagName === "link" &&
  (relationsOf(element).includes("stylesheet") || attribute(element, "as") === "style");

/** A sheet that applies from the start becomes a `<style>`. Any other stays a link, for a reader or a script to turn on. */
function inlineLink(page: Page, link: Element, place: Place): Edit[] {
  const sheet = place.embedder.take(attribute(link, "href") ?? "", {
    isFromData: place.isFromData ?? false,
  });
  if (!sheet) return [];
  const relations = relationsOf(link);
  const isWaiting = ["disabled", "onload"].some((name) => attribute(link, name) !== undefined);
  if (relations.includes("stylesheet") && !relations.includes("alternate") && !isWaiting) {
    const css = inlineSheet(sheet, place).replaceAll(/<(?=\/style)/gi, "\\3c ");
    return [[link.start, link.end, `<style${carriedOver(link)}>${css}</style>`]];
  }
  const edits = [setAttribute(page, link, "href", sheetUrl(sheet, place))];
  // The hash was of the sheet before its own files went in.
  const integrity = placeOf(page, link, "integrity");
  return integrity ? [...edits, [integrity.start, integrity.end, ""]] : edits;
}

/** Whatever sprite could go in is in the page by now. */
function noteSprite(use: Element, { stillNeeded }: Embedder): void {
  const url = attribute(use, "href")?.trim() ?? "";
  if (!/^(#|$)/.test(url))
    stillNeeded.set(
      url,
      "its sprite is missing, or can't stand in this page; put its symbol there",
    );
}

function fileAttributesOf(element: Element): string[] {
  const opensInLightbox =
    element.tagName === "a" &&
    inherited(element, "data-lightbox") !== undefined &&
    isPictureUrl(attribute(element, "href") ?? "");
  return [...loadingAttributes(element), "style", ...(opensInLightbox ? ["href"] : [])];
}

/** `done` has attributes that have been seen to already. */
export function inlineFiles(
  page: Page,
  element: Element,
  { embedder, isFromData }: { embedder: Embedder; isFromData: IsFromData },
  done: string[] = [],
): Edit[] {
  const placeFor = (value = ""): Place => ({
    embedder,
    trail: [],
    isFromData: isFromData(element, value),
  });
  if (element.tagName === "style") {
    const css = inlineCss(textOf(element), { embedder, trail: [] });
    return css === textOf(element) ? [] : [[element.inside, element.close, css]];
  }
  if (element.tagName === "script") return inlineScript(page, element, { embedder, trail: [] });
  if (loadsSheet(element)) return inlineLink(page, element, placeFor(attribute(element, "href")));
  if (element.tagName === "use") noteSprite(element, embedder);
  return fileAttributesOf(element).flatMap((name) => {
    const value = attribute(element, name);
    if (value === undefined || done.includes(name)) return [];
    const embedded = embedIn(name, value, placeFor(value));
    return embedded === value ? [] : [setAttribute(page, element, name, embedded)];
  });
}
