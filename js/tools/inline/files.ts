// The edits that put an element's own files inside it.

import { escapeHtml, setAttribute, type Edit } from "../html/source.ts";
import { attribute, inherited, textOf, wordsOf, type Element, type Page } from "../html/tree.ts";
import { inSrcset, loadingAttributes } from "../html/urls.ts";
import { inlineCss, textOfSheet } from "./css.ts";
import type { Embedder } from "./embed.ts";

/** What a `<link>` says about when its sheet applies. */
export const carriedOver = (link: Element): string =>
  link.attrs
    .flatMap(({ name, value }) =>
      /^(media|title|id|nonce)$/.test(name) ? ` ${name}="${escapeHtml(value)}"` : [],
    )
    .join("");

/** The value of an attribute that names files, with those files in it. */
export function embedIn(name: string, value: string, embedder: Embedder): string {
  if (name === "style") return inlineCss(value, embedder);
  return name === "srcset"
    ? value.replace(inSrcset, (_, space: string, url: string) => space + embedder.embed(url))
    : embedder.embed(value);
}

/** What a script imports by a relative path would be looked for beside the page. */
function noteImports(code: string, { stillNeeded }: Embedder): void {
  for (const [, url] of code.matchAll(
    /\b(?:from|import|fetch)\s*\(?\s*["'](\.{0,2}\/[^"']+|[\w/-]+\.(?:json|csv))["']/g,
  ))
    stillNeeded.set(url!, "a script loads it; bundle that script first");
}

export const isPictureUrl = (url: string): boolean =>
  /\.(a?png|avif|bmp|gif|jpe?g|svg|webp)($|[?#])/i.test(url);

export function inlineFiles(page: Page, element: Element, embedder: Embedder): Edit[] {
  const { tagName, start, inside, close, end } = element;
  if (tagName === "style") {
    const css = inlineCss(textOf(element), embedder);
    return css === textOf(element) ? [] : [[inside, close, css]];
  }
  const isSheet =
    tagName === "link" &&
    wordsOf(attribute(element, "rel")).join() === "stylesheet" &&
    attribute(element, "disabled") === undefined;
  const sheet = isSheet && embedder.take(attribute(element, "href") ?? "");
  if (isSheet)
    return sheet
      ? [
          [
            start,
            end,
            `<style${carriedOver(element)}>${inlineCss(textOfSheet(sheet.bytes), embedder, [sheet.file]).replaceAll(/<(?=\/style)/gi, "\\3c ")}</style>`,
          ],
        ]
      : [];

  const opensInLightbox =
    tagName === "a" &&
    inherited(element, "data-lightbox") !== undefined &&
    isPictureUrl(attribute(element, "href") ?? "");
  if (tagName === "script") noteImports(textOf(element), embedder);
  return [...loadingAttributes(element), "style", ...(opensInLightbox ? ["href"] : [])].flatMap(
    (name) => {
      const value = attribute(element, name) ?? "";
      // A script stays in its src, so that defer and async hold.
      const embedded = embedIn(name, value, embedder);
      if (tagName === "script" && embedded !== value)
        noteImports(Buffer.from(embedded.split(",")[1]!, "base64").toString(), embedder);
      return embedded === value
        ? []
        : [
            setAttribute(
              page,
              element,
              name,
              tagName === "script" ? embedded.replace(";", ";charset=utf-8;") : embedded,
            ),
          ];
    },
  );
}
