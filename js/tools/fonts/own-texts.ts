// The author's own styles and scripts in a page, and the data of its lists.

import { decodeKnown } from "../../patterns/card-list/decode.ts";
import type { ReadFile } from "../html/lookup.ts";
import { attribute, isCode, textOf, wordsOf, type Element, type Page } from "../html/tree.ts";
import { isRemote } from "../html/urls.ts";
import { setting } from "../markup/hosts.ts";
import { originOf } from "../markup/list-data.ts";
import { ourFile } from "../markup/our-files.ts";

const isOurs = (element: Element): boolean => attribute(element, "data-plainweave") !== undefined;

/** Undefined if the text can't be had from here, or its encoding is unknown. */
function textAt(url: string, read?: ReadFile): string | undefined {
  const held = /^data:[^,]*;base64,/.exec(url)?.[0];
  const bytes = held ? Buffer.from(url.slice(held.length), "base64") : read?.(url);
  return bytes ? decodeKnown(bytes) : undefined;
}

const deepestImport = 4;

/** `url` is the sheet's own. */
function withImports(css: string, url: string, read?: ReadFile, depth = 0): string {
  if (depth === deepestImport) return css;
  const imports = css.matchAll(/@import\s*(?:url\(\s*)?["']?([^"')\s]+)/gi);
  const imported = Array.from(imports, ([, address = ""]) => {
    const isWhole = isRemote(address) || address.startsWith("/");
    const other = isWhole ? address : url.replace(/[^/]*$/, "") + address;
    return withImports(textAt(other, read) ?? "", other, read, depth + 1);
  });
  return [css, ...imported].join("\n");
}

function sheetOf(element: Element, read?: ReadFile): string {
  if (isOurs(element)) return "";
  if (element.tagName === "style") return withImports(textOf(element), "", read);
  const isLink =
    element.tagName === "link" && wordsOf(attribute(element, "rel")).includes("stylesheet");
  const url = attribute(element, "href") ?? "";
  return isLink && !ourFile(url, read) ? withImports(textAt(url, read) ?? "", url, read) : "";
}

export function ownStyles({ elements }: Page, read?: ReadFile): string {
  const texts = elements.flatMap((element) => [
    sheetOf(element, read),
    attribute(element, "style") ?? "",
  ]);
  return texts.filter(Boolean).join(";\n");
}

/** The code that is in the page itself. */
export function ownCode({ elements }: Page): string {
  const texts = elements.flatMap((element) => {
    const handlers = element.attrs.flatMap(({ name, value }) =>
      name.startsWith("on") ? value : [],
    );
    if (!isCode(element) || isOurs(element)) return handlers;
    return [...handlers, textOf(element), textAt(attribute(element, "src") ?? "") ?? ""];
  });
  return texts.join("\n").trim();
}

/** What a list has from outside the page's text. Undefined if that is unknown, or may change. */
export function dataOf(list: Element, read?: ReadFile): string | undefined {
  const origin = originOf(list);
  if (!origin || setting(list, "refresh")) return undefined;
  const address = origin.value.trim();
  return origin.name.endsWith("items") || address.startsWith("#") ? "" : textAt(address, read);
}
