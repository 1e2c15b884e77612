import { decodeKnown } from "../../patterns/card-list/decode.ts";
import { kindOf } from "../../patterns/card-list/source.ts";
import { patternsOf, setting } from "../check/hosts.ts";
import { itemsIn } from "../check/list-data.ts";
import type { Element } from "../check/tree.ts";
import { localFile, readBytes, reasonFor } from "../cli/files.ts";

/** Puts text in the place of a stretch of the source. */
export type Edit = [start: number, end: number, text: string];

export const escapeHtml = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("'", "&#39;");

/** The edits that turn a card list's local source into `data-items`. Undefined if it has a source that must stay where it is. */
export async function inlineData(element: Element, page: string): Promise<Edit[] | undefined> {
  const source = patternsOf(element).includes("card-list") && !setting(element, "items")?.value.trim() && setting(element, "src");
  if (!source || /^\s*(#|data:)/.test(source.value)) return [];
  const file = localFile(page, source.value);
  if (!file) return undefined;

  const replace = (name: string, text: string): Edit[] => {
    const found = setting(element, name);
    const place = found && element.sourceCodeLocation?.attrs?.[found.name];
    return place ? [[place.startOffset, place.endOffset, text]] : [];
  };

  try {
    const [content, kind] = [await readBytes(file), kindOf(source.value)];
    itemsIn({ content, kind }, element, () => {});
    // As it is, because a sheet is read by other rules than JSON.
    if (kind === "csv") return replace("src", `data-src="data:text/csv;base64,${Buffer.from(content).toString("base64")}"`);
    const [text, isLines] = [decodeKnown(content, undefined, true)!.trim(), kind === "lines"];
    // The text goes in as it is, because parsing and printing it would round long numbers.
    const json = isLines ? `[${text.split(/[\r\n]/).map((line) => line.trim()).filter(Boolean).join(",\n")}]` : text;
    return [...replace("src", `data-items='${escapeHtml(json)}'`), ...replace("items", ""), ...(isLines ? replace("path", "") : [])];
  } catch (error) {
    throw new Error(`can't put in "${source.value}": ${reasonFor(error)}`, { cause: error });
  }
}
