import { decode } from "../../patterns/card-list/decode.ts";
import { isJsonLines, parseSource } from "../../patterns/card-list/source.ts";
import { patternsOf, setting } from "../check/hosts.ts";
import type { Element } from "../check/tree.ts";
import { localFile, readBytes, reasonFor } from "../cli/files.ts";

/** Puts text in the place of a stretch of the source. */
export type Edit = [start: number, end: number, text: string];

export const escapeHtml = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("'", "&#39;");

/** The edits that turn a card list's local source into `data-items`. Undefined if it has a source that must stay where it is. */
export async function inlineData(element: Element, page: string): Promise<Edit[] | undefined> {
  const source = patternsOf(element).includes("card-list") && !setting(element, "items")?.value.trim() && setting(element, "src");
  if (!source) return [];
  const file = localFile(page, source.value);
  if (!file) return undefined;

  const replace = (name: string, text: string): Edit[] => {
    const found = setting(element, name);
    const place = found && element.sourceCodeLocation?.attrs?.[found.name];
    return place ? [[place.startOffset, place.endOffset, text]] : [];
  };

  try {
    const text = decode(await readBytes(file)).trim();
    const isLines = isJsonLines(source.value);
    parseSource(text, setting(element, "path")?.value.trim() ?? "", isLines);
    // The text goes in as it is, because parsing and printing it would round long numbers.
    const json = isLines ? `[${text.split(/[\r\n]/).map((line) => line.trim()).filter(Boolean).join(",\n")}]` : text;
    return [...replace("src", `data-items='${escapeHtml(json)}'`), ...replace("items", ""), ...(isLines ? replace("path", "") : [])];
  } catch (error) {
    throw new Error(`can't put in "${source.value}": ${reasonFor(error)}`, { cause: error });
  }
}
