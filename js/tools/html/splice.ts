// Applies edits to a page's bytes, so that its encoding, its line ends and all that is not edited stay as they are.

import { isAscii, isUtf8 } from "node:buffer";
import { decodeHtml, encodingOf, statedEncoding } from "./decode.ts";
import { inOrder, type Edit } from "./source.ts";

/** In any encoding but Unicode's own, what is not ASCII becomes a character reference. */
function encode(text: string, encoding: string): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const ascii = text.replace(/[\u0080-\u{10ffff}]/gu, (letter) => `&#${letter.codePointAt(0)};`);
  return Buffer.from(ascii, "latin1");
}

/** Gives the byte of an offset in the text. Ask it in rising order. */
type ByteFinder = (offset: number) => number;

/** For valid Unicode, whose text encodes to the same bytes again. */
function findByEncoding(bytes: Uint8Array, encoding: string): ByteFinder {
  const text = decodeHtml(bytes);
  // It starts after the byte-order mark.
  let byte = bytes.length - encode(text, encoding).length;
  let reached = 0;
  return (offset) => {
    byte += encode(text.slice(reached, offset), encoding).length;
    reached = offset;
    return byte;
  };
}

/** ISO-2022-JP has three bytes that switch back to ASCII. Markup must come after them. */
const switchesToAscii = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === 0x1b && bytes[at + 1] === 0x28;

function findByDecoding(bytes: Uint8Array, encoding: string): ByteFinder {
  const decoder = new TextDecoder(encoding);
  let byte = 0;
  let reached = 0;
  return (offset) => {
    for (; reached < offset && byte < bytes.length; byte++)
      reached += decoder.decode(bytes.subarray(byte, byte + 1), { stream: true }).length;
    if (encoding === "iso-2022-jp" && switchesToAscii(bytes, byte)) return byte + 3;
    // A broken character comes out only together with the byte after it.
    return reached < offset ? byte : byte - (reached - offset);
  };
}

export function splice(bytes: Uint8Array, edits: Edit[]): Buffer {
  if (edits.length === 0) return Buffer.from(bytes);
  const encoding = encodingOf(bytes);
  const isUnicode = encoding.startsWith("utf-16") || (encoding === "utf-8" && isUtf8(bytes));
  const byteAt = (isUnicode ? findByEncoding : findByDecoding)(bytes, encoding);
  // A browser guesses the encoding of a page that states none, so a page in ASCII must stay so.
  const staysAscii = isAscii(bytes) && statedEncoding(bytes) === undefined;
  const pieces: Uint8Array[] = [];
  let done = 0;
  for (const [start, end, text] of inOrder(edits)) {
    pieces.push(bytes.subarray(done, byteAt(start)), encode(text, staysAscii ? "ascii" : encoding));
    done = byteAt(end);
  }
  return Buffer.concat([...pieces, bytes.subarray(done)]);
}
