// From a file to its items, for the script, the checker and the build alike.

import { decodeDamaged, decodeKnown } from "./decode.ts";
import type { Kind } from "./kind.ts";
import { isLogText, parseSource, type Log } from "./source.ts";

export interface Source {
  content: Uint8Array | string;
  kind: Kind;
  /** As the server declared it. */
  charset?: string | undefined;
}

/** An element of a template, in a browser or in the tools. */
export interface Bound {
  getAttribute(name: string): string | null | undefined;
}

export interface Reading {
  path: string;
  /** The list's language, which may settle what `1,234` means. */
  lang: string | undefined;
  /** Whether the list itself has that language. Then it speaks for the file, and not just for the page. */
  isOwnLang?: boolean;
  /** The elements of the list's template, which show whether a column is wanted only as text. */
  template?: Bound[];
  /** Whether another program may still be writing at the end of the file. */
  isGrowing?: boolean;
  warn(this: void, problem: string): void;
}

/** One bad byte refuses a JSON file, but must not cost a log its other lines. */
function textOf({ content, kind, charset }: Source, { isGrowing, warn }: Reading): string {
  if (typeof content === "string") return content;
  const known = decodeKnown(content, charset, isGrowing);
  if (known !== undefined) return known;
  const text = decodeDamaged(content);
  if (kind !== "lines" && !isLogText(text)) throw new Error("the file is not UTF-8, or is cut off");
  warn("Some bytes of the log are not UTF-8 text.");
  return text;
}

/** Reads JSON or JSON Lines. CSV has its own reader, which a page fetches only when it needs it. */
export function readJson(source: Source, reading: Reading): Log {
  const isLines = source.kind === "lines";
  return parseSource(textOf(source, reading), reading.path, isLines, reading.isGrowing);
}

/** Tells one version of a file from another, by its length and an FNV hash. */
export function fingerprint({ content }: Source): string {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  let hash = 0;
  // An index is several times as fast here as an iterator.
  for (let place = 0; place < bytes.length; place++)
    hash = Math.imul(hash ^ bytes[place]!, 16_777_619);
  return `${bytes.length}-${(hash >>> 0).toString(36)}`;
}
