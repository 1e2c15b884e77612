// Numbers and dates, worded at build time by the script's own code.

import { toLanguage } from "../../core/values/language.ts";
import { wordNumber } from "../../patterns/number/phrase.ts";
import { settings as numberSettings } from "../../patterns/number/settings.ts";
import { parseMoment } from "../../core/values/moments.ts";
import { wordTime } from "../../patterns/time/phrase.ts";
import { settings as timeSettings } from "../../patterns/time/settings.ts";
import { escapeHtml, setAttribute, type Edit } from "../html/source.ts";
import { attribute, hasEndTag, inherited, textOf, type Element, type Page } from "../html/tree.ts";

export interface Worded {
  text: string;
  /** It depends on the reader's clock or zone, and so still needs the script. */
  isLive: boolean;
}

/** Gives an attribute of the element itself or, with `isInherited`, of its nearest ancestor that has it. */
type Find = (name: string, isInherited?: boolean) => string | undefined;

/** Keeps what the author wrote in an element whose text a build has replaced. */
const textMark = "data-pw-text";

function wordData(value: string, written: string, lang: string, find: Find): Worded | undefined {
  const format = numberSettings.format.parse(written, written);
  if (!format) return undefined;
  const digits = numberSettings.digits.parse(find("data-digits")?.trim() ?? "", "") ?? false;
  const currency = find("data-currency", true)?.trim() ?? "";
  const word = (language: string | undefined): ReturnType<typeof wordNumber> =>
    wordNumber(value, { format, digits, currency }, language, find("value") === undefined);
  // The language that a build falls back on must not settle what a browser would leave open.
  if (typeof word(toLanguage(find("lang", true))) === "string") return undefined;
  const result = word(lang);
  return Array.isArray(result) ? { text: result[0], isLive: false } : undefined;
}

function wordMoment(value: string, written: string, lang: string, find: Find): Worded | undefined {
  const format = timeSettings.format.parse(written, written);
  if (!format) return undefined;
  const zone = find("data-time-zone", true)?.trim();
  const isReadersZone = !zone || zone.toLowerCase() === "local";
  const needsZone = format !== "duration" && parseMoment(value)?.kind === "global" && isReadersZone;
  // “Yesterday” would not stay true.
  const isRelative = format === "relative";
  const result = wordTime(value, isRelative ? "date" : format, lang, needsZone ? "UTC" : zone);
  return Array.isArray(result) ? { text: result[0], isLive: isRelative || needsZone } : undefined;
}

/** `tag` is "time" or "data". */
export function wordValue(tag: string, value: string, find: Find): Worded | undefined {
  const written = find("data-format")?.trim().toLowerCase();
  if (written === undefined || !value) return undefined;
  // The machine's own language would make two builds differ.
  const lang = toLanguage(find("lang", true)) ?? "en";
  return (tag === "data" ? wordData : wordMoment)(value, written, lang, find);
}

/** The edits that give a `<time>` or a `<data>` its text. Undefined if that is left to the script. */
export function drawValue(
  page: Page,
  element: Element,
): { edits: Edit[]; isLive: boolean } | undefined {
  const isPlainText = element.childNodes.every((node) => "value" in node);
  if (!isPlainText || !hasEndTag(element)) return undefined;
  const name = element.tagName === "time" ? "datetime" : "value";
  const written = attribute(element, name);
  const value = (written ?? textOf(element)).trim();
  const find: Find = (other, isInherited) => (isInherited ? inherited : attribute)(element, other);
  const worded = wordValue(element.tagName, value, find);
  if (!worded) return undefined;

  const shown = textOf(element).trim();
  const edits: Edit[] = [];
  if (written === undefined) edits.push(setAttribute(page, element, name, value));
  if (shown === worded.text) return { edits, isLive: worded.isLive };
  if (shown !== "" && shown !== value) {
    // The mark has room for one text, and the author may have typed another since.
    if (attribute(element, textMark) !== undefined) return undefined;
    edits.push(setAttribute(page, element, textMark, shown));
  }
  edits.push([element.inside, element.close, escapeHtml(worded.text)]);
  return { edits, isLive: worded.isLive };
}
