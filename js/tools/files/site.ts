// From the URLs in a page to the files around it.

import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { decodeHtml, Refusal } from "../html/decode.ts";
import { anyId, type FindFile, type ReadFile } from "../html/lookup.ts";
import { isRemote } from "../html/urls.ts";
import { isFile, isInside, isPage } from "./paths.ts";
import { readLimited } from "./read.ts";

export interface Site {
  /** The folder that a URL from the root starts in, if that is known. */
  root?: string | undefined;
  /** The path under which that folder is served, such as /repo/. */
  base?: string | undefined;
  /** Whether a file outside the root counts as missing. */
  isClosed?: boolean;
}

/** Undefined for a URL that depends on a server. */
export function localFile(
  page: string,
  written: string,
  { root, base = "/" }: Site = {},
): string | undefined {
  const url = written.trim();
  if (isRemote(url) || /^([#?]|$)/.test(url)) return undefined;
  if (!/^[/\\]/.test(url)) return fileAt(dirname(page), url);
  const isInSite = root !== undefined && `${url}/`.startsWith(base);
  return isInSite ? fileAt(root, `./${url.slice(base.length)}`) : undefined;
}

function fileAt(folder: string, rest: string): string {
  try {
    return fileURLToPath(new URL(rest, pathToFileURL(join(folder, "page"))));
  } catch {
    // A stray % is no escape, and stands for itself.
    return resolve(folder, rest);
  }
}

/** A search of the text finds too many ids at worst, and is many times quicker than parsing it. */
function idsIn(file: string): Set<string> | true {
  try {
    const text = decodeHtml(readLimited(file));
    // A copy of each, or the whole text would be kept for its sake.
    const ids = Array.from(
      text.matchAll(/\s(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi),
      ([, a, b, c]) =>
        Buffer.from(a ?? b ?? c ?? "")
          .toString()
          .replaceAll("&amp;", "&"),
    );
    return new Set(/data-hash|data-field-attr=[^>]*\bid\s*:/.test(text) ? [anyId] : ids);
  } catch {
    return true;
  }
}

/** Returns the function that gives what the checker needs for a page. */
export function filesOf(site: Site): (page: string) => { read: ReadFile; find: FindFile } {
  const found = new Map<string, ReturnType<FindFile>>();

  function findFile(file: string): ReturnType<FindFile> {
    // As static hosts do.
    const there = [file, join(file, "index.html"), `${file}.html`].find(isFile);
    if (there === undefined) return null;
    return isPage(there) ? idsIn(there) : true;
  }

  return (page) => ({
    read(url) {
      const file = localFile(page, url, site);
      if (!file) return undefined;
      // A server may answer at a path from the root, where there is no file.
      const missing = url.trim().startsWith("/") ? undefined : null;
      if (site.isClosed && !isInside(site.root ?? ".", file)) return missing;
      try {
        return readLimited(file);
      } catch (error) {
        if (error instanceof Refusal && !/\.(css|js)$/.test(file)) throw error;
        return (error as NodeJS.ErrnoException).code === "ENOENT" ? missing : undefined;
      }
    },
    find(url) {
      const file = localFile(page, url, site);
      if (file === undefined) return undefined;
      if (!found.has(file)) found.set(file, findFile(file));
      return found.get(file);
    },
  });
}
