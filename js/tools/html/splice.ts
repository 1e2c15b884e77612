// Applies edits to a page's bytes, so that its encoding, its line ends and all that is not edited stay as they are.

import { isUtf8 } from "node:buffer";
import { decodeHtml, encodingOf } from "./decode.ts";
import { inOrder, type Edit } from "./source.ts";

function encode(text: string, encoding: string): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding.startsWith("utf-16"))
    return encoding === "utf-16le"
      ? Buffer.from(text, "utf16le")
      : Buffer.from(text, "utf16le").swap16();
  return Buffer.from(
    text.replace(/[\u0080-\u{10ffff}]/gu, (letter) => `&#${letter.codePointAt(0)};`),
    "latin1",
  );
}

/** Returns the function that gives the byte of an offset in the text. Ask it in rising order. */
function byteFinder(bytes: Uint8Array, encoding: string): (offset: number) => number {
  const isUnicode = encoding.startsWith("utf-16") || (encoding === "utf-8" && isUtf8(bytes));
  const text = isUnicode ? decodeHtml(bytes) : "";
  const decoder = new TextDecoder(encoding);
  let byte = isUnicode ? bytes.length - encode(text, encoding).length : 0;
  let reached = 0;
  return (offset) => {
    if (isUnicode) byte += encode(text.slice(reached, (reached = offset)), encoding).length;
    while (reached < offset && byte < bytes.length)
      reached += decoder.decode(bytes.subarray(byte, ++byte), { stream: true }).length;
    // A broken character comes out only together with the byte after it.
    return byte - (reached - offset);
  };
}

export function splice(bytes: Uint8Array, edits: Edit[]): Buffer {
  const encoding = encodingOf(bytes);
  const byteAt = byteFinder(bytes, encoding);
  let done = 0;
  const pieces = inOrder(edits).flatMap(([start, end, text]) => {
    const kept = bytes.subarray(done, byteAt(start));
    done = byteAt(end);
    return [kept, encode(text, encoding)];
  });
  return Buffer.concat([...pieces, bytes.subarray(done)]);
}
