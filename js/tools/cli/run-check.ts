import { check, type CheckOptions } from "../check/index.ts";
import { describe, isClean, tally, unreadable, type Found } from "../check/report.ts";
import { count } from "../files/messages.ts";
import { isFolder } from "../files/paths.ts";
import { showProgress } from "../files/progress.ts";
import { readBytes } from "../files/read.ts";
import { filesOf } from "../files/site.ts";
import { findPages } from "../files/walk.ts";
import {
  describeChange,
  Obstacles,
  writeFiles,
  type Change,
  type Wish,
  type WriteOptions,
} from "../files/write.ts";
import type { Edit } from "../html/source.ts";
import { splice } from "../html/splice.ts";
import type { Renderer } from "../render/index.ts";
import { Misuse } from "./usage.ts";

export interface CheckFlags {
  json?: boolean | undefined;
  fix?: boolean | undefined;
  render?: boolean | undefined;
  shots?: string | undefined;
  network?: boolean | undefined;
  base?: string | undefined;
  dryRun?: boolean | undefined;
}

interface Target {
  file: string;
  /** The folder that it was found in, if one was named. */
  root: string | undefined;
  around: ReturnType<typeof filesOf>;
}

/** What a run has come to so far. */
interface Outcome {
  found: Found[];
  changes: Change[];
  mended: number;
}

/** One mend may show the next, as a layout's right name does its settings. */
const mostPasses = 6;

function mend(original: Uint8Array, options: CheckOptions): { bytes: Uint8Array; mended: number } {
  let bytes = original;
  let mended = 0;
  for (let pass = 0; pass < mostPasses; pass++) {
    const fixes = new Map<number, Edit>();
    for (const { fix } of check(bytes, options))
      if (fix) fixes.set(fix.start, [fix.start, fix.end, fix.text]);
    if (fixes.size === 0) break;
    mended += fixes.size;
    bytes = splice(bytes, [...fixes.values()]);
  }
  return { bytes, mended };
}

/** Returns whether it could. What stands in the way is a problem like any other. */
function save(wish: Wish, options: WriteOptions, outcome: Outcome): boolean {
  try {
    outcome.changes.push(...writeFiles([wish], options));
    return true;
  } catch (error) {
    if (!(error instanceof Obstacles)) throw error;
    for (const [path, reason] of error.list)
      outcome.found.push(unreadable(path, new Error(`${reason} It was not written.`)));
    return false;
  }
}

function findTargets(paths: string[], base: string | undefined, outcome: Outcome): Target[] {
  const targets = new Map<string, Target>();
  const skipped = (path: string, reason: string): void =>
    void outcome.found.push(unreadable(path, new Error(reason)));
  for (const path of paths) {
    const root = isFolder(path) ? path : undefined;
    const around = filesOf({ root, base });
    for (const file of findPages(path, skipped)) targets.set(file, { file, root, around });
  }
  return [...targets.values()];
}

/** Gives the page's bytes as they are once it has been mended, if it could be. */
function fixFile(
  { file, root }: Target,
  original: Uint8Array,
  options: CheckOptions,
  dryRun: boolean | undefined,
  outcome: Outcome,
): Uint8Array {
  const { bytes, mended } = mend(original, options);
  const wish: Wish = { path: file, content: bytes, owner: "given" };
  if (mended === 0 || !save(wish, { root, dryRun }, outcome)) return original;
  outcome.mended += mended;
  return dryRun ? original : bytes;
}

async function checkTarget(
  target: Target,
  flags: CheckFlags,
  renderer: Renderer | undefined,
  outcome: Outcome,
): Promise<void> {
  const { file, root, around } = target;
  const options = { warnings: true, ...(file !== "-" && around(file)) };
  const original = await readBytes(file);
  const bytes = flags.fix ? fixFile(target, original, options, flags.dryRun, outcome) : original;
  const problems = check(bytes, options);
  for (const problem of problems) outcome.found.push({ file, ...problem });
  if (!renderer || problems[0]?.rule === "file") return;
  for (const problem of await renderer.render(file, root, bytes))
    outcome.found.push({ file, ...problem });
}

async function openRenderer(flags: CheckFlags, outcome: Outcome): Promise<Renderer> {
  const { startRenderer } = await import("../render/index.ts");
  // A picture's name has its page, device and colour scheme, so one that is there is from an earlier run.
  const saveShot = (path: string, content: Uint8Array): void =>
    void save(
      { path, content, owner: "given" },
      { root: flags.shots, dryRun: flags.dryRun },
      outcome,
    );
  return startRenderer({ ...flags, saveShot });
}

function print(
  { found, changes, mended }: Outcome,
  pages: number,
  { json, fix, dryRun }: CheckFlags,
): void {
  const wouldBe = dryRun ? changes.map(describeChange) : [];
  if (json) {
    for (const line of wouldBe) console.error(line);
    return console.log(JSON.stringify(found, undefined, 2));
  }
  const mending = fix ? `${dryRun ? "Would mend" : "Mended"} ${count(mended, "mistake")}. ` : "";
  console.log([...found.map(describe), ...wouldBe, mending + tally(found, pages)].join("\n"));
}

/** Returns whether all the pages are clean, warnings aside. */
export async function runCheck(paths: string[], flags: CheckFlags): Promise<boolean> {
  if (paths.includes("-") && (flags.fix || flags.render))
    throw new Misuse("--fix and --render need a file, not standard input.");
  const outcome: Outcome = { found: [], changes: [], mended: 0 };
  const targets = findTargets(paths, flags.base, outcome);
  if (targets.length === 0 && outcome.found.length === 0)
    throw new Misuse(`There is no .html file in ${paths.join(", ")}.`);
  const renderer = flags.render ? await openRenderer(flags, outcome) : undefined;
  for (const [done, target] of targets.entries()) {
    showProgress("Checking", done, targets.length);
    try {
      await checkTarget(target, flags, renderer, outcome);
    } catch (error) {
      outcome.found.push(unreadable(target.file, error));
    }
  }
  showProgress("Checking", targets.length, targets.length);
  await renderer?.close();
  print(outcome, targets.length, flags);
  return isClean(outcome.found);
}
