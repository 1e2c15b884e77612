// From a file to its items, for the script, the checker and the build alike.

import { decodeKnown } from "./decode.ts";
import { parseSource, type Kind } from "./source.ts";

export interface Source {
  content: Uint8Array | string;
  kind: Kind;
  /** As the server declared it. */
  charset?: string | undefined;
}

export interface Reading {
  path: string;
  /** The list's language, which may settle what `1,234` means. */
  lang: string | undefined;
  /** Something may be writing at its end. */
  isGrowing?: boolean;
  warn(this: void, problem: string): void;
}

/** `csv` is given, because a page fetches it only when it needs it. */
export function readSource(
  source: Source,
  reading: Reading,
  csv?: (source: Source, reading: Reading) => unknown[],
): unknown[] {
  const { content, kind, charset } = source;
  if (kind === "csv") return csv!(source, reading);
  const text =
    typeof content === "string" ? content : decodeKnown(content, charset, reading.isGrowing);
  if (text === undefined) throw new Error("the file is not UTF-8, or is cut off");
  return parseSource(text, reading.path, kind === "lines", reading.isGrowing);
}

/** Tells one version of a file from another. */
export function fingerprint({ content }: Source): string {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  let hash = 0;
  for (let place = 0; place < bytes.length; place++)
    hash = Math.imul(hash ^ bytes[place]!, 16_777_619);
  return `${bytes.length}-${(hash >>> 0).toString(36)}`;
}
