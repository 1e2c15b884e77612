import { createReadStream, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { checkSize } from "../check/read.ts";

/** Reads a file, or standard input for “-”, and stops as soon as it is too large. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (path === "-" ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A file itself, or the pages in a folder. Links to folders are not followed, because they may lead in a circle. */
export function findPages(path: string): string[] {
  try {
    if (path === "-" || !statSync(path).isDirectory()) return [path];
    return readdirSync(path, { withFileTypes: true })
      .filter((entry) => (entry.isDirectory() ? !/^(\.|node_modules$)/.test(entry.name) : /\.html?$/i.test(entry.name)))
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap(({ name }) => findPages(join(path, name)));
  } catch {
    // Reading it will give the reason.
    return [path];
  }
}

/** The file that a relative URL in a page means. Other URLs depend on a server, and give undefined. */
export function localFile(page: string, url: string): string | undefined {
  if (/^\s*([/\\#?]|[a-z][\w+.-]*:|$)/i.test(url)) return undefined;
  try {
    return fileURLToPath(new URL(url, pathToFileURL(join(dirname(page), "page"))));
  } catch {
    // A stray % is no escape, and stands for itself.
    return join(dirname(page), url);
  }
}

/** What the checker reads for a URL in a page. */
export function readBeside(page: string, url: string): Uint8Array | null | undefined {
  const file = localFile(page, url);
  if (!file) return undefined;
  try {
    checkSize(statSync(file).size);
    return readFileSync(file);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOENT" ? null : undefined;
  }
}

const reasons: Record<string, string> = { ENOENT: "There is no such file or folder.", EACCES: "Permission is denied.", EISDIR: "It is a folder." };

export const reasonFor = (error: unknown): string => reasons[(error as NodeJS.ErrnoException).code ?? ""] ?? (error as Error).message;
