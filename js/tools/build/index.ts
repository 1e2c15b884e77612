// Finishes a generator's output. Each page is read twice, so that only one is in memory at a time.

import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { ourFile } from "../markup/our-files.ts";
import { parsePage } from "../html/parse.ts";
import { checkSize, decodeHtml } from "../html/decode.ts";
import { checkPage } from "../check/run.ts";
import { attribute, type Page } from "../html/tree.ts";
import { findFiles, isFolder, isInside, isPage, isPlainFolder } from "../files/files.ts";
import { showProgress } from "../files/progress.ts";
import { unreadable, type Found } from "../check/report.ts";
import { filesOf } from "../files/site.ts";
import { splice } from "../html/splice.ts";
import { readDist } from "../files/dist.ts";
import { assetFolder, createAssets, isAsset } from "./assets.ts";
import { createCutter, type Cutter } from "./cut.ts";
import { linkEdits, needsScript, sheetsOf } from "./links.ts";
import { everyNeedOf } from "../markup/needs.ts";
import { checkKept, laterWith } from "./needs.ts";
import { createOutput } from "./output.ts";
import { planPage, type Plan } from "./plan.ts";

export interface BuildOptions {
  /** Without it, the folder is finished in place. */
  output?: string | undefined;
  /** The path under which the site is served, with a slash at each end. */
  base?: string | undefined;
  /** Patterns, elements or attributes that the author's scripts add later, or "all". */
  keep?: string[] | undefined;
  /** Folders in the site whose pages are left as they are. */
  skip?: string[] | undefined;
}

export interface BuildResult {
  problems: Found[];
  pages: number;
  changed: number;
}

/** A page that may be served at any depth can't have a relative link. */
function folderUrlFor(path: string, { hasBase }: Plan, base: string | undefined): string {
  const start =
    base ?? (hasBase || path === "404.html" ? "/" : "../".repeat(path.split(sep).length - 1));
  return `${start}${assetFolder}/`;
}

export function build(
  folder: string,
  { output: outputFolder = folder, base, keep = [], skip = [] }: BuildOptions = {},
): BuildResult {
  if (!isFolder(folder)) throw new Error(`There is no folder ${folder}.`);
  const isInPlace = resolve(outputFolder) === resolve(folder);
  if (existsSync(outputFolder) && !isFolder(outputFolder))
    throw new Error(`${outputFolder} is a file. Name a folder for the output.`);
  if (!isInPlace && isInside(outputFolder, folder))
    throw new Error(
      `${outputFolder} holds the site itself, and its other files could be written over. Name another folder for the output.`,
    );
  keep.forEach(checkKept);
  const files = findFiles(folder, (path, name) =>
    isInPlace
      ? isPlainFolder(name)
      : resolve(path) !== resolve(outputFolder) && !/^(\.git|node_modules)$/.test(name),
  );
  const pages = files.filter(
    (file) => isPage(file) && !skip.some((name) => isInside(join(folder, name), file)),
  );
  const around = filesOf({ root: folder, base, isClosed: true });
  const cutters = new Map<string, Cutter>(
    ["plainweave.css", "layouts.css"].map((name) => [name, createCutter(readDist(name))]),
  );
  const plans = new Map<string, Plan>();
  const problems = new Map<string, Found[]>();
  let hasShadowRoots = false;

  function attempt(file: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      problems.set(file, [...(problems.get(file) ?? []), unreadable(file, error)]);
    }
  }

  function readPage(file: string): Page {
    checkSize(statSync(file).size);
    return parsePage(decodeHtml(readFileSync(file)));
  }

  function noteProblems(file: string, page: Page): void {
    const { read, find } = around(file);
    // The build brings our files itself.
    const found = checkPage(page, {
      warnings: true,
      read,
      find: (url) => (ourFile(url, read) || url.includes(`${assetFolder}/`) ? true : find(url)),
    });
    problems.set(
      file,
      found.flatMap((problem) =>
        problem.rule !== "script" || problem.fix ? { file, ...problem } : [],
      ),
    );
  }

  function study(file: string): void {
    const page = readPage(file);
    noteProblems(file, page);
    for (const element of page.elements) {
      for (const { add } of cutters.values()) add(element);
      hasShadowRoots ||=
        element.tagName === "template" && attribute(element, "shadowrootmode") !== undefined;
    }
    // A copy, because a slice of the page's text would keep all of it in memory.
    plans.set(file, structuredClone(planPage(page, around(file).read)));
  }

  for (const [done, file] of pages.entries()) {
    showProgress("Reading", done, pages.length);
    attempt(file, () => study(file));
  }

  const kept = keep.flatMap(everyNeedOf);
  for (const plan of plans.values())
    if (needsScript(plan, kept)) plan.done.forEach((name) => plan.needs.add(name));
  const needs = new Set([...kept, ...[...plans.values()].flatMap((plan) => [...plan.needs])]);
  const assets = createAssets(needs);
  for (const name of new Set([...plans.values()].flatMap(sheetsOf)))
    assets.publish(name, cutters.get(name)!.cut(laterWith(needs, keep, hasShadowRoots)));
  const pathOf = (file: string): string => relative(folder, file);
  const edits = new Map(
    [...plans].map(([file, plan]) => [
      file,
      [...plan.edits, ...linkEdits(plan, kept, assets, folderUrlFor(pathOf(file), plan, base))],
    ]),
  );

  // Our files first and the old ones last, so that a site that is being served always has what it links.
  const output = createOutput(outputFolder);
  for (const [name, text] of assets.files) output.write(join(assetFolder, name), text);
  const isOurs = (file: string): boolean =>
    dirname(pathOf(file)) === assetFolder && isAsset(basename(file));

  function finish(file: string): void {
    output.write(pathOf(file), splice(readFileSync(file), edits.get(file)!));
    // Its lines have moved.
    if (isInPlace && problems.get(file)![0]) noteProblems(file, readPage(file));
  }

  for (const [done, file] of files.entries()) {
    showProgress("Writing", done, files.length);
    if (edits.has(file)) attempt(file, () => finish(file));
    else if (!isInPlace && !isOurs(file)) attempt(file, () => output.copy(file, pathOf(file)));
  }
  showProgress("Writing", files.length, files.length);
  // A page that was left as it was may still link an old file.
  if (plans.size === pages.length)
    output.sweep(assetFolder, (name) => isAsset(name) && !assets.files.has(name));
  return { problems: [...problems.values()].flat(), pages: pages.length, changed: output.changed };
}
