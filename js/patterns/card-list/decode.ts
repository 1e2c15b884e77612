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

/** Goes by the byte order mark. Most data starts with an ASCII character, so a zero byte shows UTF-16 too. */
function unicodeEncodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

/** Text from UTF-8 or UTF-16, or else in the charset that the server declared. */
export function decodeKnown(
  bytes: Uint8Array,
  declared?: string,
  isGrowing?: boolean,
): string | undefined {
  return (
    decodeAs(unicodeEncodingOf(bytes), bytes, isGrowing) ??
    (declared === undefined ? undefined : decodeAs(declared, bytes, isGrowing))
  );
}

/**
 * Text from a log that is damaged in places. A byte that is no letter becomes U+FFFD.
 * Zeros become a space. They fill the start of a log that was emptied while its writer had it open.
 */
export function decodeDamaged(bytes: Uint8Array): string {
  const startsWithZeros = bytes[0] === 0 && bytes[1] === 0;
  const decoder = new TextDecoder(startsWithZeros ? "utf-8" : unicodeEncodingOf(bytes));
  return decoder.decode(bytes).replace(/\0+/g, " ");
}
