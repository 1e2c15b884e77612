// Version 0.2 kept no record, so its output looks just like a site that it finished in place. Its
// files may be replaced, but none is given up unless it can be shown to be a copy from the site.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { holds, type Content } from "../files/content.ts";
import { count } from "../files/messages.ts";
import { isFile } from "../files/paths.ts";
import type { Wish } from "../files/write.ts";
import type { Folders, Note, SourceFile } from "./sources.ts";

export interface Takeover {
  /** The paths that may be replaced or removed. */
  ours: string[];
  /** These keep the old content of files that are in doubt. */
  backups: Wish[];
}

interface Planned {
  sources: SourceFile[];
  pages: Map<string, { content: () => Content }>;
}

const backupFolder = ".plainweave-replaced";

/** What two versions of the build write differently into the same page. */
const buildMarks =
  /\s*<(?:link|script) [^<>]* data-plainweave>(?:<\/script>)?| data-pw-width="\w+"|\.[\da-f]{8}(?=\.(?:css|js)\b)/g;

const withoutMarks = (page: Buffer): string => page.toString("latin1").replaceAll(buildMarks, "");

function isCopyFrom(file: string, source: string, finished: Content | undefined): boolean {
  if (Buffer.isBuffer(finished)) return withoutMarks(readFileSync(file)) === withoutMarks(finished);
  return isFile(source) && holds(file, { copyOf: source });
}

/** `paths` has the files in the output that version 0.2 may have written. */
export function takeOver(
  paths: string[],
  { site, output }: Folders,
  { sources, pages }: Planned,
  note: Note,
): Takeover {
  const wanted = new Set(sources.map(({ path }) => path));
  const ours: string[] = [];
  const backups: Wish[] = [];
  for (const path of paths) {
    const file = join(output, path);
    const isCopy = isCopyFrom(file, join(site, path), pages.get(path)?.content());
    if (isCopy || wanted.has(path)) ours.push(path);
    else note(file, "The site has no such page. Remove it, unless it was written by hand.");
    if (!isCopy && wanted.has(path))
      backups.push({ path: join(output, backupFolder, path), content: { copyOf: file } });
  }
  if (backups.length > 0)
    note(
      join(output, backupFolder),
      `It keeps the old content of ${count(backups.length, "file")} that may have been written by hand. Take what you need, and remove it.`,
    );
  return { ours, backups };
}
