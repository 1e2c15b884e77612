// Which files a site has, and which of them are pages to finish.

import { join, relative, sep } from "node:path";
import { isFolder, isInside, isPage, realPath, statOf } from "../files/paths.ts";
import { isLinked, isPlainFolder, walk, type Entry, type Walk } from "../files/walk.ts";
import { assetFolder, assetsIn } from "./assets.ts";
import { recordPath } from "./written.ts";

export interface Folders {
  site: string;
  output: string;
  isInPlace: boolean;
}

export interface SourceFile {
  /** As the user would name it. */
  file: string;
  /** From the site's folder. */
  path: string;
  isToFinish: boolean;
  /** Links put this one file at several depths of the site. */
  hasManyDepths: boolean;
}

export type Note = (file: string, message: string) => void;

/** Hosts need these, though their names are hidden. */
const publicNames = new Set([".well-known", ".nojekyll", ".htaccess"]);

export function checkFolders(site: string, output = site): Folders {
  if (!isFolder(site)) throw new Error(`There is no folder ${site}.`);
  if (statOf(output) && !isFolder(output))
    throw new Error(`${output} is a file. Name a folder for the output.`);
  const [realSite, realOutput] = [realPath(site), realPath(output)];
  const isInPlace = realSite === realOutput;
  if (!isInPlace && isInside(realOutput, realSite))
    throw new Error(
      `${output} holds the site itself, and its other files could be written over. Name another folder for the output.`,
    );
  return { site, output: isInPlace ? site : output, isInPlace };
}

const depthOf = (path: string): number => path.split(sep).length;

/** Each real file comes once, however many links lead to it. */
function listInPlace(site: string, note: Note): Omit<SourceFile, "isToFinish">[] {
  const root = { path: site, real: realPath(site) };
  const passes: Walk["passes"] = ({ path, real }, name, isSubfolder) => {
    if (isSubfolder ? !isPlainFolder(name) : !/\.(html?|m?js)$/i.test(name)) return false;
    if (isInside(root.real, real) || !(isSubfolder || isPage(name))) return true;
    note(path, "It is a link that leads out of the site, so it was left as it is.");
    return false;
  };
  const entries = walk(site, { passes, skipped: note });
  const names = new Map<string, [Entry, ...Entry[]]>();
  for (const entry of entries) {
    const others = names.get(entry.real);
    if (!others) names.set(entry.real, [entry]);
    else if (isLinked(root, entry)) others.push(entry);
    else others.unshift(entry);
  }
  return Array.from(names.values(), ([{ path: file }, ...links]) => ({
    file,
    path: relative(site, file),
    hasManyDepths: links.some((link) => depthOf(link.path) !== depthOf(file)),
  }));
}

/** A link counts as the file or folder that it leads to. */
function listToCopy({ site, output }: Folders, note: Note): Omit<SourceFile, "isToFinish">[] {
  const realOutput = realPath(output);
  const passes: Walk["passes"] = ({ real }, name) => {
    if (real === realOutput || name === ".git") return false;
    if (isInside(realOutput, real)) throw new Error("It is a link into the output.");
    if (isPlainFolder(name) || publicNames.has(name)) return true;
    throw new Error(name.startsWith(".") ? "Its name is hidden." : "It holds packages.");
  };
  const skipped: Note = (file, reason) => note(file, `It was left out. ${reason}`);
  return walk(site, { passes, skipped }).map(({ path: file }) => ({
    file,
    path: relative(site, file),
    hasManyDepths: false,
  }));
}

/** Without the files that an earlier build put there. `skip` has folders whose pages stay as they are. */
export function listSources(folders: Folders, skip: string[], note: Note): SourceFile[] {
  const { site, isInPlace } = folders;
  const ours = new Set([recordPath, ...assetsIn(site).map((name) => join(assetFolder, name))]);
  const files = isInPlace ? listInPlace(site, note) : listToCopy(folders, note);
  return files
    .filter(({ path }) => !ours.has(path))
    .map((source) => ({
      ...source,
      isToFinish:
        isPage(source.path) && !skip.some((name) => isInside(join(site, name), source.file)),
    }));
}
