// Edits the page's own text at the places that the parser found, so that all else stays as the author wrote it.

import { createCutter } from "../build/cut.ts";
import { laterWith } from "../build/needs.ts";
import { readDist } from "../files/dist.ts";
import { filesOf } from "../files/site.ts";
import { decodeHtml, mostBytes } from "../html/decode.ts";
import type { ReadFile } from "../html/lookup.ts";
import { parsePage } from "../html/parse.ts";
import { applyEdits, removal, type Edit } from "../html/source.ts";
import { attribute, hasIgnoredText, isCode, type Element, type Page } from "../html/tree.ts";
import { againstBase } from "../html/urls.ts";
import { isCsvBlock, needsOf } from "../markup/needs.ts";
import { fontsMark, fontsSheet, ourFile, ourSheets } from "../markup/our-files.ts";
import { createDataTest, withLists } from "./data.ts";
import { createEmbedder, type Embedder } from "./embed.ts";
import { carriedOver, inlineFiles } from "./files.ts";
import { completePage, isMeta } from "./head.ts";
import { sharePictures } from "./pictures.ts";
import { neededScripts, scriptTag } from "./scripts.ts";
import { withSprites } from "./sprites.ts";

export interface Inlined extends Pick<Embedder, "stillNeeded" | "sources"> {
  html: string;
}

/** The result is UTF-8, whatever the page declared. */
const declaresCharset = (element: Element): boolean =>
  (element.tagName === "meta" && attribute(element, "charset") !== undefined) ||
  isMeta(element, "http-equiv", "content-type");

/** Which of our files an element loads or holds. It is empty for any other tag that we write anew. */
function fileOf(element: Element, read: ReadFile): string | undefined {
  if (!/^(link|style|script|meta)$/.test(element.tagName)) return undefined;
  if (declaresCharset(element)) return "";
  const mark = attribute(element, "data-plainweave");
  const url = attribute(element, element.tagName === "link" ? "href" : "src");
  return mark || (ourFile(url, read) ?? mark);
}

function findOurs(page: Page, file: string): Map<Element, string> {
  const resolve = againstBase(page);
  const { read } = filesOf({})(file);
  const ours = new Map<Element, string>();
  for (const element of page.elements) {
    const name = fileOf(element, (url) => read(resolve(url)));
    if (name !== undefined) ours.set(element, name);
  }
  return ours;
}

/** Puts in the author's own pictures, styles and scripts. */
function embedFiles(
  page: Page,
  kept: Element[],
  embedder: Embedder,
): { edits: Edit[]; tags: string[] } {
  const context = { embedder, isFromData: createDataTest() };
  const { images, edits, tags } = sharePictures(page, context);
  for (const element of kept) {
    if (element.attrs.length === 0 && !/^(style|script)$/.test(element.tagName)) continue;
    // In a template, a bound address is only a stand-in.
    if (page.inTemplate.has(element) && attribute(element, "data-field-attr")) continue;
    edits.push(...inlineFiles(page, element, context, images.has(element) ? ["src"] : []));
    if (isMeta(element, "http-equiv", "content-security-policy"))
      embedder.stillNeeded.set(
        "a Content-Security-Policy that allows 'unsafe-inline' and data:",
        "without them, its <meta> blocks the styles, scripts and pictures that are now inside",
      );
  }
  return { edits, tags };
}

/** What we may add to a page. It counts from the start, so that a second run cuts the same. */
const added = '<html lang="en"><title></title><style></style>';

function cutSheet(name: string, kept: Element[], needs: Set<string>): string {
  const cutter = createCutter(readDist(name));
  for (const element of [...kept, ...parsePage(added).elements]) cutter.add(element);
  // The author's script may add any markup.
  const keep = kept.some(isCode) ? ["all"] : [];
  const hasShadowRoots = kept.some((element) => attribute(element, "shadowrootmode") !== undefined);
  return cutter.cut(laterWith(needs, keep, hasShadowRoots));
}

/** Takes out a tag of ours. Text of the author's in it stays, and is ignored as before. */
const retire = (page: Page, element: Element): Edit =>
  hasIgnoredText(element)
    ? [element.start, element.inside, '<script type="text/plain">']
    : removal(page, element);

/** Puts in our stylesheet and scripts. */
function embedOurs(
  page: Page,
  kept: Element[],
  ours: Map<Element, string>,
): { edits: Edit[]; tags: string[] } {
  const needs = new Set(kept.flatMap(needsOf));
  if (kept.some(isCsvBlock)) needs.add("csv");
  // The typefaces go in last, so their link only keeps its place.
  const sheetOf = (name: string): string =>
    name === fontsSheet ? fontsMark : cutSheet(name, kept, needs);
  const styleTag = (name: string, attributes = ""): string =>
    `<style data-plainweave="${name}"${attributes}>${sheetOf(name)}</style>`;
  // A sheet stays in its place, for the sake of layer order, media and shadow roots.
  const edits = Array.from(ours, ([element, name]): Edit =>
    name.endsWith(".css")
      ? [element.start, element.end, styleTag(name, carriedOver(element))]
      : retire(page, element),
  );
  const had = new Set(ours.values());
  const tags = neededScripts(needs, had, kept.filter(isCode)).map(scriptTag);
  if (!ourSheets.some((name) => had.has(name))) tags.push(styleTag("plainweave.css"));
  return { edits, tags };
}

/** Makes one file of a page, but for its typefaces. `stillNeeded` has the other files that it refers to, each with the reason. */
export function inline(bytes: Uint8Array, file: string): Inlined {
  const written = parsePage(decodeHtml(bytes));
  const embedder = createEmbedder(file, againstBase(written), bytes.length);
  const page = withSprites(withLists(written, embedder), embedder);
  const ours = findOurs(page, file);
  const kept = page.elements.filter((element) => !ours.has(element));
  const plainweave = embedOurs(page, kept, ours);
  const authors = embedFiles(page, kept, embedder);
  const head = completePage(page, kept, file, [...plainweave.tags, ...authors.tags]);
  const html = applyEdits(page.text, [...authors.edits, ...plainweave.edits, ...head]);
  if (Buffer.byteLength(html) > mostBytes)
    throw new Error("With its files and rows, the page would be over 32 MB. Split it.");
  return { html, stillNeeded: embedder.stillNeeded, sources: embedder.sources };
}
