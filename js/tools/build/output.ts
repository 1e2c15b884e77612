// What a build wishes for its output folder: which files to write, and which old ones to remove.

import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { holds, type Content } from "../files/content.ts";
import { isFile, isFolder, isPage, realPath } from "../files/paths.ts";
import { isLinked, walk, type Walk } from "../files/walk.ts";
import type { Wish } from "../files/write.ts";
import { assetFolder, assetsIn, type Asset } from "./assets.ts";
import type { Folders, Note, SourceFile } from "./sources.ts";
import { takeOver } from "./unrecorded.ts";
import { printRecord, readRecord, recordPath, stampOf } from "./written.ts";

export interface Result {
  sources: SourceFile[];
  /** The finished pages, by their paths. All other sources stay as they are. */
  pages: Map<string, { content: () => Content; hasLinks: boolean }>;
  assets: Asset[];
}

function linksAny(page: string, assetNames: string[]): boolean {
  if (assetNames.length === 0 || !isPage(page)) return false;
  try {
    // Without its zero bytes, UTF-16 reads as any other encoding does.
    const text = readFileSync(page, "latin1").replaceAll("\0", "");
    return assetNames.some((name) => text.includes(`${assetFolder}/${name}`));
  } catch {
    return false;
  }
}

/** The ordinary files that are in the output now. */
function pathsIn(output: string): string[] {
  if (!isFolder(output)) return [];
  const root = { path: output, real: realPath(output) };
  const passes: Walk["passes"] = (entry, name) => name !== ".git" && !isLinked(root, entry);
  return walk(output, { passes }).map(({ path }) => relative(output, path));
}

/** What version 0.2 may have written. Its pages link its assets, and all else is a copy from the site. */
function writtenByRelease({ site, output }: Folders, { sources, pages }: Result): string[] {
  const assetNames = assetsIn(output);
  if (assetNames.length === 0) return [];
  const wanted = new Set(sources.map(({ path }) => path));
  const isInOtherSite = (path: string): boolean =>
    [...path.matchAll(/[/\\]/g)].some(
      ({ index }) => assetsIn(join(output, path.slice(0, index))).length > 0,
    );
  return pathsIn(output).filter((path) => {
    const [file, source] = [join(output, path), join(site, path)];
    if (assetNames.some((name) => path === join(assetFolder, name))) return false;
    if (linksAny(file, assetNames)) return wanted.has(path) || !isInOtherSite(path);
    if (wanted.has(path)) return !pages.get(path)?.hasLinks;
    return isFile(source) && holds(file, { copyOf: source });
  });
}

function copyWishes(folders: Folders, result: Result, note: Note, record?: Set<string>): Wish[] {
  const { output } = folders;
  function isRecorded(path: string): boolean {
    try {
      return record?.has(stampOf(path, { copyOf: join(output, path) })) ?? false;
    } catch {
      // We could read whatever we wrote.
      return false;
    }
  }
  const found = record
    ? { ours: pathsIn(output).filter(isRecorded), backups: [] }
    : takeOver(writtenByRelease(folders, result), folders, result, note);
  const ours = new Set(found.ours);
  const stamps = new Set<string>();

  const copies = result.sources.map(({ file, path }): Wish => {
    const target = join(output, path);
    const isOurs = ours.delete(path);
    function content(): Content {
      const made = result.pages.get(path)?.content() ?? { copyOf: file };
      // Someone else's file stays theirs, even if it is just what we would have written.
      if (isOurs || !isFile(target) || !holds(target, made)) stamps.add(stampOf(path, made));
      return made;
    }
    return { path: target, content, owner: isOurs ? "ours" : undefined };
  });
  return [
    ...found.backups,
    ...copies,
    // By its turn, every file has been stamped.
    { path: join(output, recordPath), content: () => printRecord(stamps), owner: "ours" },
    ...[...ours].map((path): Wish => ({ path: join(output, path), content: null, owner: "ours" })),
  ];
}

function inPlaceWishes({ site }: Folders, { pages }: Result, record?: Set<string>): Wish[] {
  const edited = [...pages].map(([path, { content }]): Wish => ({
    path: join(site, path),
    content,
    owner: "given",
  }));
  // An empty record says that the pages are the author's, should this folder ever be named as an output.
  const content = printRecord(record ?? []);
  return [...edited, { path: join(site, recordPath), content, owner: "ours" }];
}

/** The pages that will be in the output without this build having linked them, as they are now. */
function pagesLeft({ output, isInPlace }: Folders, result: Result, wishes: Wish[]): string[] {
  const unfinished = result.sources.filter(({ path }) => !result.pages.has(path));
  const wished = new Set(wishes.map(({ path }) => path));
  const others = isInPlace ? [] : pathsIn(output).map((path) => join(output, path));
  return [...unfinished.map(({ file }) => file), ...others.filter((file) => !wished.has(file))];
}

/** Our files come first and the old ones go last, so a site that is being served always has what it links. */
export function wishesFor(folders: Folders, result: Result, note: Note, force?: boolean): Wish[] {
  const { output, isInPlace } = folders;
  const record = readRecord(output, force);
  const files = isInPlace
    ? inPlaceWishes(folders, result, record)
    : copyWishes(folders, result, note, record);
  const assetWish = (name: string, content: Content | null): Wish => ({
    path: join(output, assetFolder, name),
    content,
    owner: "ours",
  });
  const old = assetsIn(output).filter((name) =>
    result.assets.every((asset) => asset.name !== name),
  );
  const isOldInUse =
    old.length > 0 && pagesLeft(folders, result, files).some((page) => linksAny(page, old));
  return [
    ...result.assets.map(({ name, content }) => assetWish(name, content)),
    ...files,
    ...(isOldInUse ? [] : old.map((name) => assetWish(name, null))),
  ];
}
