/** Undefined if the bytes are not in this encoding. A file that `isGrowing` may end in half a character. */
export function decodeAs(
  encoding: string,
  bytes: Uint8Array,
  isGrowing?: boolean,
): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // As a stream, because otherwise Node 20 reads windows-1252 as Latin-1, and loses € and curly quotes.
    const text = decoder.decode(bytes, { stream: true }) + (isGrowing ? "" : decoder.decode());
    return text.includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Text from UTF-8 or UTF-16, or else in the charset that the server declared. */
export function decodeKnown(
  bytes: Uint8Array,
  declared?: string,
  isGrowing?: boolean,
): string | undefined {
  const [first, second] = bytes;
  // Most data starts with an ASCII character, so a zero byte shows UTF-16 even without its mark.
  const unicode =
    (first === 0xff && second === 0xfe) || second === 0
      ? "utf-16le"
      : (first === 0xfe && second === 0xff) || first === 0
        ? "utf-16be"
        : "utf-8";
  return (
    decodeAs(unicode, bytes, isGrowing) ??
    (declared === undefined ? undefined : decodeAs(declared, bytes))
  );
}
