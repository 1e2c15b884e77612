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

function decodeLegacy(bytes: Uint8Array, { lang = "", warn }: Reading): string {
  // Old Macs end their lines with CR alone.
  const western = bytes.includes(13) && !bytes.includes(10) ? "macintosh" : "windows-1252";
  const encoding = codePages.find(([languages]) => languages.test(lang))?.[1] ?? western;
  const text = decodeAs(encoding, bytes);
  if (text === undefined)
    throw new Error('the file is not text that can be read; save it as "CSV UTF-8"');
  if (encoding === western && /[\u0080-\uffff]{4}|[\u0080-\u009f]|\p{L}[³¹¿£¥]\p{L}/u.test(text))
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

export function textOf({ content, charset }: Source, reading: Reading): string {
  if (
    typeof content !== "string" &&
    ((content[0] === 0x50 && content[1] === 0x4b && content[2] === 3) ||
      (content[0] === 0xd0 && content[1] === 0xcf))
  ) {
    throw new Error('it is a workbook; save its sheet as "CSV UTF-8"');
  }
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
