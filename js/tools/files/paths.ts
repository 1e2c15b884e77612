// Questions about paths. Two names may lead to one file, so whatever guards a file compares real paths.

import { lstatSync, readlinkSync, realpathSync, statSync, type Stats } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** Follows links. It is undefined for whatever can't be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

export const isPage = (path: string): boolean => /\.html?$/i.test(path);

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** Where a path leads once every link in it is followed. The file itself need not exist yet. */
export function realPath(path: string): string {
  const parent = dirname(path);
  const entry = lstatSync(path, { throwIfNoEntry: false });
  if (!entry) return parent === path ? resolve(path) : join(realPath(parent), basename(path));
  const isDangling = entry.isSymbolicLink() && !statSync(path, { throwIfNoEntry: false });
  return isDangling
    ? realPath(resolve(realPath(parent), readlinkSync(path)))
    : realpathSync.native(path);
}
