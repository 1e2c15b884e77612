// Turns the files that a page names into data: URLs, for as long as there is room.

import { readFileSync, statSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import { isRemote } from "../html/urls.ts";
import { isInside } from "../files/files.ts";
import { localFile } from "../files/site.ts";
import { mediaTypes } from "../files/media-types.ts";

/** Of all the files together, so that the result is within the 32 MB that the commands read. */
const mostBytes = 20 * 1024 * 1024;

export interface Embedder {
  /** What was left out, and why. */
  stillNeeded: Map<string, string>;
  /** The file behind a URL in the page, or in the file `from`. */
  locate(this: void, url: string, from?: string): string | undefined;
  /** Its bytes, or undefined once it has been noted as left out. */
  take(this: void, url: string, from?: string): { file: string; bytes: Buffer } | undefined;
  /** The URL that holds the file, or the same URL. */
  embed(this: void, url: string, from?: string): string;
}

/** The page's folder and those above it, as far as the current one. The root of its site is likely to be among them. */
const rootsFor = (folder: string): string[] => [
  folder,
  ...(folder !== dirname(folder) && isInside(".", dirname(folder))
    ? rootsFor(dirname(folder))
    : []),
];

export function createEmbedder(
  page: string,
  againstBase: (url: string) => string,
  used: number,
): Embedder {
  const stillNeeded = new Map<string, string>();
  const sizeOf = (file: string): number | undefined => {
    try {
      return statSync(file).isFile() ? statSync(file).size : undefined;
    } catch {
      return undefined;
    }
  };

  function locate(url: string, from?: string): string | undefined {
    const files = rootsFor(dirname(resolve(page))).flatMap(
      (root) => localFile(from ?? page, from ? url : againstBase(url), { root }) ?? [],
    );
    return files.find((file) => sizeOf(file) !== undefined);
  }

  function take(url: string, from?: string): { file: string; bytes: Buffer } | undefined {
    if (/^\s*(#|data:|about:|$)/i.test(url)) return undefined;
    const file = locate(url, from);
    const isElsewhere = isRemote(from ? url : againstBase(url));
    const reason = !file
      ? isElsewhere
        ? "it is on another site"
        : "there is no such file"
      : !mediaTypes[extname(file).toLowerCase()]
        ? "it is not a kind of file that can go in"
        : used + sizeOf(file)! > mostBytes && "it would take the files past 20 MB";
    if (reason) return void stillNeeded.set(url.trim(), reason);
    used += sizeOf(file!)!;
    return { file: file!, bytes: readFileSync(file!) };
  }

  function embed(url: string, from?: string): string {
    const found = take(url, from);
    return found
      ? `data:${mediaTypes[extname(found.file).toLowerCase()]};base64,${found.bytes.toString("base64")}${/#.*/.exec(url)?.[0] ?? ""}`
      : url;
  }

  return { stillNeeded, locate, take, embed };
}
