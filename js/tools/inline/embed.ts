// Turns the files that a page names into data: URLs, for as long as there is room.

import { readFileSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import { mediaTypes } from "../files/media-types.ts";
import { isFile, isInside, realPath, statOf } from "../files/paths.ts";
import { localFile } from "../files/site.ts";
import { isRemote } from "../html/urls.ts";

/** Of all the files together, so that the result is within the 32 MB that the commands read. */
const mostBytes = 20 * 1024 * 1024;

export interface Taken {
  file: string;
  bytes: Buffer;
}

/** Where a URL was found, and what it may bring in. */
export interface Use {
  /** The stylesheet that has the URL, if the page itself doesn't. */
  from?: string | undefined;
  /** It comes from a list's data, which someone else may have written. */
  isFromData?: boolean;
  /** Says why a file of this size can't go in here, if it can't. */
  objection?: ((size: number) => string | undefined) | undefined;
}

export interface Embedder {
  /** What was left out, and why. */
  stillNeeded: Map<string, string>;
  /** The files that were read. */
  sources: Set<string>;
  /** The file behind a URL in the page, or in the file `from`. */
  locate(this: void, url: string, from?: string): string | undefined;
  /** Reads a file, and counts it against the limit. It throws if there is no room. */
  read(this: void, file: string): Buffer;
  /** Undefined once the file has been noted as left out. */
  take(this: void, url: string, use?: Use): Taken | undefined;
  /** The URL that holds the file, or the same URL. */
  embed(this: void, url: string, use?: Use): string;
}

/** The page's folder and those above it, as far as the current one. The root of its site is likely to be among them. */
function rootsFor(folder: string): string[] {
  const above = dirname(folder);
  return above !== folder && isInside(".", above) ? [folder, ...rootsFor(above)] : [folder];
}

const typeOf = (file: string): string | undefined => mediaTypes[extname(file).toLowerCase()];

const sizeOf = (file: string): number => statOf(file)?.size ?? 0;

const noRoom = "it would take the files past 20 MB";

export function createEmbedder(
  page: string,
  againstBase: (url: string) => string,
  pageSize: number,
): Embedder {
  const stillNeeded = new Map<string, string>();
  const sources = new Set<string>();
  const roots = rootsFor(dirname(resolve(page)));
  let room = mostBytes - pageSize;

  function locate(url: string, from?: string): string | undefined {
    const address = from ? url : againstBase(url);
    return roots.flatMap((root) => localFile(from ?? page, address, { root }) ?? []).find(isFile);
  }

  function read(file: string): Buffer {
    if (sizeOf(file) > room) throw new Error(noRoom);
    const bytes = readFileSync(file);
    room -= bytes.length;
    sources.add(file);
    return bytes;
  }

  function objectionTo(file: string, { isFromData, objection }: Use): string | undefined {
    if (isFromData && !typeOf(file)?.startsWith("image/"))
      return "a list's data names it, and it is not a picture";
    if (isFromData && !roots.some((root) => isInside(realPath(root), realPath(file))))
      return "a list's data names it, and it is outside the site";
    if (!typeOf(file)) return "it is not a kind of file that can go in";
    return sizeOf(file) > room ? noRoom : objection?.(sizeOf(file));
  }

  function take(url: string, use: Use = {}): Taken | undefined {
    if (/^\s*(#|data:|about:|$)/i.test(url)) return undefined;
    const file = locate(url, use.from);
    const isElsewhere = isRemote(use.from ? url : againstBase(url));
    const absence = isElsewhere ? "it is on another site" : "there is no such file";
    const reason = file ? objectionTo(file, use) : absence;
    if (file && !reason) return { file, bytes: read(file) };
    stillNeeded.set(url.trim(), reason ?? absence);
    return undefined;
  }

  function embed(url: string, use?: Use): string {
    const taken = take(url, use);
    if (!taken) return url;
    const fragment = /#.*/.exec(url)?.[0] ?? "";
    return `data:${typeOf(taken.file)};base64,${taken.bytes.toString("base64")}${fragment}`;
  }

  return { stillNeeded, sources, locate, read, take, embed };
}
