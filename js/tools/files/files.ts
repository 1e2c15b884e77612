import {
  createReadStream,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { checkSize } from "../html/decode.ts";

/** Reads a file, or standard input for “-”, and stops as soon as it is too large. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  if (path !== "-") checkSize(statSync(path).size);
  for await (const chunk of (path === "-"
    ? process.stdin
    : createReadStream(path)) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const isPage = (path: string): boolean => /\.html?$/i.test(path);

export const isFolder = (path: string): boolean => {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
};

/** The files in a folder and in those of its folders that pass. Links to folders are not followed, because they may lead in a circle. */
export const findFiles = (
  folder: string,
  passes: (path: string, name: string) => boolean,
): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory()
        ? passes(path, entry.name)
          ? findFiles(path, passes)
          : []
        : entry.isSymbolicLink() && isFolder(path)
          ? []
          : path;
    });

export const isPlainFolder = (name: string): boolean => !/^(\.|node_modules$)/.test(name);

/** A file itself, or the pages in a folder. */
export const findPages = (path: string): string[] =>
  path !== "-" && isFolder(path)
    ? findFiles(path, (_, name) => isPlainFolder(name)).filter(isPage)
    : [path];

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A reader sees the old file or the new, and never half of one. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content, {
      flag: "wx",
      mode: statSync(path, { throwIfNoEntry: false })?.mode,
    });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

const reasons: Record<string, string> = {
  ENOENT: "There is no such file or folder.",
  EACCES: "Permission is denied.",
  EISDIR: "It is a folder.",
};

export const reasonFor = (error: unknown): string =>
  reasons[(error as NodeJS.ErrnoException).code ?? ""] ?? (error as Error).message;

export const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? "" : "s"}`;
