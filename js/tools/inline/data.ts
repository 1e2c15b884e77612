// Puts a card list's data in the page, and its rows too, with their pictures.

import { readFileSync, statSync } from "node:fs";
import { builtMark } from "../../patterns/card-list/built.ts";
import { decodeKnown } from "../../patterns/card-list/decode.ts";
import { fingerprint, type Source } from "../../patterns/card-list/read.ts";
import { kindOf } from "../../patterns/card-list/kind.ts";
import { hasHtmlField, renderList } from "../prerender/index.ts";
import { setting } from "../markup/hosts.ts";
import { itemsIn, originOf, sourceOf } from "../markup/list-data.ts";
import { checkSize } from "../html/decode.ts";
import { placeOf, type Edit } from "../html/source.ts";
import { attribute, inherited, type Element, type Page } from "../html/tree.ts";
import { isRemote } from "../html/urls.ts";
import { reasonFor } from "../files/files.ts";
import type { Embedder } from "./embed.ts";
import { embedIn, isPictureUrl } from "./files.ts";

/** The data as the page will hold it, and the edits that make it so. */
function moveIn(page: Page, list: Element, url: string, file: string): [Source, Edit[]] {
  const replace = (name: string, text: string): Edit[] => {
    const place = setting(list, name) && placeOf(page, list, setting(list, name)!.name);
    return place ? [[place.start, place.end, text]] : [];
  };
  checkSize(statSync(file).size);
  const source = { content: readFileSync(file), kind: kindOf(url) };
  itemsIn(source, list, () => {});
  // As it is, because a sheet is read by other rules than JSON.
  if (source.kind === "csv")
    return [
      source,
      replace("src", `data-src="data:text/csv;base64,${source.content.toString("base64")}"`),
    ];

  // The text goes in as it is, because parsing and printing it would round long numbers.
  const [text, isLines] = [
    decodeKnown(source.content, undefined, true)!.replaceAll(/\r\n?/g, "\n").trim(),
    source.kind === "lines",
  ];
  const json = isLines
    ? `[${text
        .split("\n")
        .map((line) => line.trim())
        .filter(Boolean)
        .slice(0, itemsIn(source, list, () => {}).length)
        .join(",\n")}]`
    : text;
  const edits = [
    ...replace(
      "src",
      `data-items='${json.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("'", "&#39;")}'`,
    ),
    ...replace("items", ""),
    ...(isLines ? replace("path", "") : []),
  ];
  return [{ content: json, kind: "json" }, edits];
}

export function inlineData(page: Page, list: Element, embedder: Embedder): Edit[] {
  const { name = "", value: url = "" } = originOf(list) ?? {};
  const isOutside = name.endsWith("src") && !/^\s*(#|data:)/.test(url);
  const file = isOutside ? embedder.locate(url) : undefined;
  if (isOutside && !file && (isRemote(url) || url.startsWith("/")))
    embedder.stillNeeded.set(url, "only a server has it");
  if (embedder.stillNeeded.has(url)) return [];
  try {
    if (isOutside && !file) throw new Error("There is no such file or folder.");
    const [source, edits] = file ? moveIn(page, list, url, file) : [sourceOf(list, page), []];
    if (!source || attribute(list, builtMark) === fingerprint(source)) return edits;
    if (hasHtmlField(list) || page.inTemplate.has(list)) {
      // Its rows are made in the browser, from the data as it is.
      for (const [picture] of JSON.stringify(itemsIn(source, list, () => {})).matchAll(
        /[^"'\s\\=]{1,500}/g,
      ))
        if (isPictureUrl(picture))
          embedder.stillNeeded.set(picture, "a list that is rendered in the browser names it");
      return edits;
    }
    const hasLightbox = inherited(list, "data-lightbox") !== undefined;
    const isFile = (tag: string, attributeName: string, value: string): boolean =>
      /^(src|srcset|poster|style)$/.test(attributeName) ||
      (hasLightbox && tag === "a" && attributeName === "href" && isPictureUrl(value));
    return [
      ...edits,
      ...renderList(page, list, source, (tag, attributeName, value) =>
        isFile(tag, attributeName, value) ? embedIn(attributeName, value, embedder) : value,
      ),
    ];
  } catch (error) {
    if (!isOutside) return [];
    throw new Error(`can't put in "${url}": ${reasonFor(error)}`, { cause: error });
  }
}
