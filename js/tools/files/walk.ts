// Lists the files in a folder.

import { readdirSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { reasonFor } from "./messages.ts";
import { isFolder, isInside, isPage, realPath } from "./paths.ts";

export interface Entry {
  /** As it is reached from the folder, perhaps by way of links. */
  path: string;
  real: string;
}

export interface Walk {
  /** Whether to list this file, or to enter this folder. */
  passes(this: void, entry: Entry, name: string, isFolder: boolean): boolean;
  /** Told of what can't be listed, and why. */
  skipped?: ((path: string, reason: string) => void) | undefined;
}

/** In the order of their names. Links are followed, unless they lead back to a folder on the way. */
export function walk(folder: string, { passes, skipped }: Walk): Entry[] {
  const entries: Entry[] = [];

  function enter(parent: Entry, trail: string[]): void {
    const children = readdirSync(parent.path, { withFileTypes: true });
    for (const child of children.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(parent.path, child.name);
      try {
        const real = child.isSymbolicLink() ? realPath(path) : join(parent.real, child.name);
        visit({ path, real }, child.name, trail);
      } catch (error) {
        skipped?.(path, reasonFor(error));
      }
    }
  }

  function visit(entry: Entry, name: string, trail: string[]): void {
    const stats = statSync(entry.path, { throwIfNoEntry: false });
    if (!passes(entry, name, stats?.isDirectory() ?? false)) return;
    if (!stats) throw new Error("It is a link to nothing, or its name is not UTF-8.");
    if (stats.isFile()) entries.push(entry);
    else if (!stats.isDirectory()) throw new Error("It is neither a file nor a folder.");
    else if (trail.some((above) => isInside(entry.real, above)))
      throw new Error("It is a link to a folder that holds it.");
    else enter(entry, [...trail, entry.real]);
  }

  const real = realPath(folder);
  enter({ path: folder, real }, [real]);
  return entries;
}

export const isPlainFolder = (name: string): boolean => !/^(\.|node_modules$)/.test(name);

/** Whether a link lies on the way from a folder to this entry of it. */
export const isLinked = (folder: Entry, { path, real }: Entry): boolean =>
  real !== join(folder.real, relative(folder.path, path));

/** A file itself, or the pages in a folder and in its own subfolders. */
export function findPages(path: string, skipped?: Walk["skipped"]): string[] {
  if (path === "-" || !isFolder(path)) return [path];
  const root = { path, real: realPath(path) };
  const passes: Walk["passes"] = (entry, name, isSubfolder) =>
    isSubfolder ? isPlainFolder(name) && !isLinked(root, entry) : isPage(name);
  return walk(path, { passes, skipped }).map((page) => page.path);
}
