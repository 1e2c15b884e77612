/** Text from bytes, as UTF-8 or UTF-16, or else in the charset that the server declared. It never guesses a code page. */
export function decode(bytes: Uint8Array, declared?: string): string {
  const [first, second] = bytes;
  // JSON starts with an ASCII character, so a zero byte shows UTF-16 even without its mark.
  const unicode = first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
  for (const encoding of [unicode, declared ?? unicode]) {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
      if (!text.includes("\0")) return text;
    } catch {
      // Not in this encoding.
    }
  }
  throw new Error("the file is not UTF-8, or is cut off");
}
