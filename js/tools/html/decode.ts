export const mostBytes = 32 * 1024 * 1024;

/** Input that is beyond the limits, or is no HTML at all. */
export class Refusal extends Error {
  offset = 0;
}

export function checkSize(size: number): void {
  if (size > mostBytes) throw new Refusal("The file is over 32 MB. Split it.");
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal });
    // As a stream, because otherwise Node 20 reads windows-1252 as Latin-1, and loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** The encoding that the page itself states, by a byte-order mark or a `<meta>`. */
export function statedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  const start = new TextDecoder("latin1")
    .decode(bytes.subarray(0, 4096))
    .replaceAll(/<!--.*?-->/gs, "");
  const declared = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(start)?.[1];
  // A declaration that could be read as ASCII is not in UTF-16.
  return declared?.replace(/^utf-?16.*/i, "utf-8");
}

/** The byte-order mark decides, then the declared charset. With neither, it is UTF-8 if it can be, else windows-1252. */
export function encodingOf(bytes: Uint8Array): string {
  const named = statedEncoding(bytes);
  if (named !== undefined && decodeAs(named, new Uint8Array()) !== undefined)
    return new TextDecoder(named).encoding;
  return decodeAs("utf-8", bytes, true) === undefined ? "windows-1252" : "utf-8";
}

/** Whether it takes no guess to read these bytes, and none of them is lost by it. */
export const isReadSurely = (bytes: Uint8Array): boolean =>
  decodeAs(statedEncoding(bytes) ?? "utf-8", bytes, true) !== undefined;

export function decodeHtml(html: string | Uint8Array): string {
  checkSize(html.length);
  if (typeof html === "string") return html.replace(/^\uFEFF/, "");
  const text = decodeAs(encodingOf(html), html) ?? "";
  if (text.slice(0, 1024).includes("\0"))
    throw new Refusal("The file is not HTML in an encoding that browsers read. Save it as UTF-8.");
  return text;
}
