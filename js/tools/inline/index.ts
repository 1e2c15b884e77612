// Edits the page's own text at the places that the parser found, so that all else stays as the author wrote it.

import { basename } from "node:path";
import { createCutter } from "../build/cut.ts";
import { laterWith } from "../build/needs.ts";
import { isCsvBlock, needsOf } from "../markup/needs.ts";
import { isInBuiltRow } from "../prerender/index.ts";
import { ourFile } from "../markup/our-files.ts";
import { parsePage } from "../html/parse.ts";
import { decodeHtml } from "../html/decode.ts";
import type { ReadFile } from "../html/lookup.ts";
import { applyEdits, escapeHtml, removal, type Edit } from "../html/source.ts";
import { attribute, textOf, type Element, type Page } from "../html/tree.ts";
import { againstBase } from "../html/urls.ts";
import { filesOf } from "../files/site.ts";
import { readDist } from "../files/dist.ts";
import { inlineData } from "./data.ts";
import { createEmbedder } from "./embed.ts";
import { carriedOver, inlineFiles } from "./files.ts";
import { neededScripts, scriptTag } from "./scripts.ts";

/** Which of our files an element loads or holds. It is empty for another tag that we have added. */
function fileOf(element: Element, read: ReadFile): string | undefined {
  if (!/^(link|style|script|meta)$/.test(element.tagName)) return undefined;
  return (
    attribute(element, "data-plainweave") ||
    (ourFile(attribute(element, element.tagName === "link" ? "href" : "src"), read) ??
      attribute(element, "data-plainweave"))
  );
}

/** The result is UTF-8, whatever the page declared. */
const declaresCharset = (element: Element): boolean =>
  element.tagName === "meta" &&
  (attribute(element, "charset") !== undefined ||
    attribute(element, "http-equiv")?.toLowerCase() === "content-type");

const isCode = (element: Element): boolean =>
  element.tagName === "script" &&
  /^(|module|.*script)$/i.test(attribute(element, "type")?.trim() ?? "");

/** The edits that give the page its head and, if it is a fragment, the rest of a page. */
function completePage(page: Page, kept: Element[], file: string, tags: string[]): Edit[] {
  const find = (pattern: RegExp): Element | undefined =>
    kept.find(({ tagName }) => pattern.test(tagName));
  const start = Math.max(find(/^head$/)!.inside, find(/^html$/)!.inside, page.doctypeEnd ?? 0);
  const heading = find(/^h[12]$/);
  const title =
    (heading && textOf(heading).trim()) ||
    (file === "-" ? "Page" : basename(file).replace(/\.\w+$/, ""));
  const hasViewport = kept.some(
    (element) =>
      element.tagName === "meta" && attribute(element, "name")?.toLowerCase() === "viewport",
  );
  const head = [
    '<meta charset="utf-8">',
    ...(hasViewport
      ? []
      : ['<meta name="viewport" content="width=device-width, initial-scale=1" data-plainweave>']),
    ...tags,
  ];
  // A page that starts at its body is a fragment in all but name.
  const isBare = page.doctypeEnd === undefined && start === 0;
  const doctype =
    page.doctypeEnd === undefined ? `<!DOCTYPE html>\n${isBare ? '<html lang="en">' : ""}` : "";
  const rest = isBare ? `\n${find(/^title$/) ? "" : `<title>${escapeHtml(title)}</title>\n`}` : "";
  return [
    [0, 0, doctype],
    [start, start, head.map((tag) => `\n${tag}`).join("") + rest],
  ];
}

/** Makes one file of a page. `stillNeeded` has the other files that it refers to, each with the reason. */
export function inline(
  bytes: Uint8Array,
  file: string,
): { html: string; stillNeeded: Map<string, string> } {
  const page = parsePage(decodeHtml(bytes));
  const resolve = againstBase(page);
  const embedder = createEmbedder(file, resolve, bytes.length);
  const { read } = filesOf({})(file);
  const ours = new Map<Element, string>();
  for (const element of page.elements) {
    const name = declaresCharset(element) ? "" : fileOf(element, (url) => read(resolve(url)));
    if (name !== undefined) ours.set(element, name);
  }
  const kept = page.elements.filter((element) => !ours.has(element));
  const needs = new Set<string>();
  const edits: Edit[] = [];

  for (const element of kept) {
    const own = needsOf(element);
    for (const name of [...own, ...(isCsvBlock(element) ? ["csv"] : [])]) needs.add(name);
    if (own.includes("card-list") && !isInBuiltRow(element))
      for (const edit of inlineData(page, element, embedder)) edits.push(edit);
    // In a template, a bound address is only a stand-in.
    if (
      (element.attrs.length > 0 || element.tagName === "style") &&
      !(page.inTemplate.has(element) && attribute(element, "data-field-attr"))
    )
      edits.push(...inlineFiles(page, element, embedder));
  }

  const scripts = kept.filter(isCode);
  function styleTag(name: string, attributes = ""): string {
    const cutter = createCutter(readDist(name));
    for (const element of kept) cutter.add(element);
    // The author's script may add any markup.
    const css = cutter.cut(
      laterWith(
        needs,
        scripts.length > 0 ? ["all"] : [],
        kept.some((element) => attribute(element, "shadowrootmode") !== undefined),
      ),
    );
    return `<style data-plainweave="${name}"${attributes}>${css}</style>`;
  }

  // A sheet stays in its place, for the sake of layer order, media and shadow roots.
  for (const [element, name] of ours)
    edits.push(
      name.endsWith(".css")
        ? [element.start, element.end, styleTag(name, carriedOver(element))]
        : removal(page, element),
    );
  const had = new Set(ours.values());
  const sheets =
    had.has("plainweave.css") || had.has("layouts.css") ? [] : [styleTag("plainweave.css")];
  edits.push(
    ...completePage(page, kept, file, [
      ...neededScripts(needs, had, scripts).map(scriptTag),
      ...sheets,
    ]),
  );
  return { html: applyEdits(page.text, edits), stillNeeded: embedder.stillNeeded };
}
