// The only code that changes a user's disk. A file is written whole under another name and then
// renamed, so a reader sees the old file or the new, and never half of one.

import {
  chmodSync,
  chownSync,
  constants,
  copyFileSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { randomUUID } from "node:crypto";
import { dirname, join, relative } from "node:path";
import { isCopy, type Content } from "./content.ts";
import { statOf } from "./paths.ts";

export interface Drafts {
  /** `existing` is the file that it will replace. */
  add(this: void, file: string, content: Content, existing: Stats | undefined): void;
  moveIn(this: void): void;
  /** Removes the drafts, and the folders that were made for them. */
  discard(this: void): void;
}

function takeAfter(draft: string, { uid, gid, mode }: Stats): void {
  try {
    chownSync(draft, uid, gid);
  } catch {
    // Only an administrator may give a file to someone else.
  }
  // A mode that is given at creation would be narrowed by the umask.
  chmodSync(draft, mode);
}

export function createDrafts(): Drafts {
  const prefix = `.plainweave-${randomUUID().slice(0, 8)}`;
  const drafts: { draft: string; file: string }[] = [];
  const newFolders: string[] = [];

  function makeFolder(folder: string): void {
    if (statOf(folder)) return;
    makeFolder(dirname(folder));
    mkdirSync(folder);
    newFolders.push(folder);
  }

  function add(file: string, content: Content, existing: Stats | undefined): void {
    const draft = join(dirname(file), `${prefix}-${drafts.length}.tmp`);
    makeFolder(dirname(file));
    drafts.push({ draft, file });
    if (isCopy(content)) copyFileSync(content.copyOf, draft, constants.COPYFILE_EXCL);
    else writeFileSync(draft, content, { flag: "wx", mode: existing?.mode });
    if (existing) takeAfter(draft, existing);
  }

  function discard(): void {
    for (const { draft } of drafts) rmSync(draft, { force: true });
    for (const folder of newFolders.toReversed()) if (isEmpty(folder)) rmdirSync(folder);
  }

  function moveIn(): void {
    try {
      for (const { draft, file } of drafts) renameSync(draft, file);
    } catch (error) {
      discard();
      throw error;
    }
  }

  return { add, moveIn, discard };
}

const isEmpty = (folder: string): boolean => readdirSync(folder).length === 0;

/** The folders below `root` that this leaves empty go too. */
export function removeFile(file: string, root = dirname(file)): void {
  rmSync(file);
  let folder = dirname(file);
  while (relative(root, folder) !== "" && isEmpty(folder)) {
    rmdirSync(folder);
    folder = dirname(folder);
  }
}
