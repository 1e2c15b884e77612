// Decodes a CSV file, and evens out its line ends and marks.

import { decodeAs, decodeKnown } from "../decode.ts";
import type { Reading, Source } from "../read.ts";

/** What Excel's plain “CSV” is saved in, by the language of the system. Elsewhere it is windows-1252. */
const codePages: [languages: RegExp, encoding: string][] = [
  [/^(bs|cs|hr|hu|pl|ro|sk|sl|sq|sr-latn)\b/i, "windows-1250"],
  [/^(be|bg|kk|mk|ru|sr|uk)\b/, "windows-1251"],
  [/^el\b/, "windows-1253"],
  [/^(az|tr)\b/, "windows-1254"],
  [/^he\b/, "windows-1255"],
  [/^(ar|fa|ur)\b/, "windows-1256"],
  [/^(et|lt|lv)\b/, "windows-1257"],
  [/^vi\b/, "windows-1258"],
  [/^th\b/, "windows-874"],
  [/^ja\b/, "shift_jis"],
  [/^ko\b/, "euc-kr"],
  [/^zh-(hant|tw|hk|mo)\b/i, "big5"],
  [/^zh\b/, "gbk"],
];

/** What other scripts look like when read as Western: runs of accents, control codes, or signs inside words. */
const garbled = /[\u0080-\uffff]{4}|[\u0080-\u009f]|\p{L}[³¹¿£¥]\p{L}/u;

function decodeLegacy(bytes: Uint8Array, { lang = "", warn }: Reading): string {
  // Old Macs end their lines with CR alone.
  const western = bytes.includes(13) && !bytes.includes(10) ? "macintosh" : "windows-1252";
  const encoding = codePages.find(([languages]) => languages.test(lang))?.[1] ?? western;
  const text = decodeAs(encoding, bytes);
  if (text === undefined)
    throw new Error('the file is not text that can be read; save it as "CSV UTF-8"');
  if (encoding === western && garbled.test(text))
    warn(
      'The file is not UTF-8, and seems not to be in the page\'s language either. Save it as "CSV UTF-8".',
    );
  return text;
}

/** Text copied from a chat or a README keeps Markdown's fence. Its lines stay, so that a fault's line number is right. */
function unfence(text: string): string {
  const fence = /^[`~]{3,}\w*[ \t]*$/gm;
  return /^\s*(```|~~~)/.test(text) ? text.replace(fence, "") : text;
}

/** An .xlsx file starts as a zip file does, and an .xls file with D0 CF. */
function isWorkbook([first, second, third]: Uint8Array): boolean {
  return (first === 0x50 && second === 0x4b && third === 3) || (first === 0xd0 && second === 0xcf);
}

export function textOf({ content, charset }: Source, reading: Reading): string {
  if (typeof content !== "string" && isWorkbook(content))
    throw new Error('it is a workbook; save its sheet as "CSV UTF-8"');
  const text =
    typeof content === "string"
      ? content
      : (decodeKnown(content, charset, reading.isGrowing) ?? decodeLegacy(content, reading));
  if (/^\s*<(!doctype|html|\?xml)/i.test(text)) throw new Error("it is HTML, not CSV");
  // DOS ends a file with the character 26.
  return unfence(
    text
      .replace(/^\uFEFF+/, "")
      .replaceAll("\u001A", "")
      .replace(/\r\n?/g, "\n")
      .normalize(),
  );
}
