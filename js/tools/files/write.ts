// The one way in which a command changes files. It states all its wishes, they are checked against
// real paths, each new file is drafted beside its place, and only then are the drafts moved in.

import { accessSync, constants, statSync, type Stats } from "node:fs";
import { dirname } from "node:path";
import { holds, type Content } from "./content.ts";
import { createDrafts, removeFile } from "./drafts.ts";
import { reasonFor } from "./messages.ts";
import { isInside, realPath, statOf } from "./paths.ts";

export interface Wish {
  path: string;
  /** Null removes the file. A function is called when its turn comes, so that one page is in memory at a time. */
  content: Content | (() => Content) | null;
  /**
   * Whose a file that is already there is: "ours" if a command wrote it, and "given" if the user
   * asked for it to be edited. Anyone else's is replaced only by force.
   */
  owner?: "ours" | "given" | undefined;
}

/** The flags that every command that writes takes. */
export interface WriteFlags {
  dryRun?: boolean | undefined;
  force?: boolean | undefined;
}

export interface WriteOptions extends WriteFlags {
  /** Nothing outside this folder changes, wherever links lead. */
  root?: string | undefined;
  /** Files that the result was made from. They are never replaced. */
  sources?: Iterable<string>;
}

export interface Change {
  action: "create" | "change" | "remove";
  path: string;
}

/** What stood in the way. No file has been changed. */
export class Obstacles extends Error {
  readonly list: [path: string, reason: string][];

  constructor(list: [path: string, reason: string][]) {
    const lines = list.map(([path, reason]) => `${path}: ${reason}`);
    super([...lines, "Nothing was written."].join("\n"));
    this.list = list;
  }
}

interface Step extends Wish {
  real: string;
  existing: Stats | undefined;
}

const contentOf = ({ content }: Wish): Content | null =>
  typeof content === "function" ? content() : content;

const isDone = ({ real, existing }: Step, content: Content | null): boolean =>
  content === null ? !existing : existing !== undefined && holds(real, content);

const nearestFolder = (path: string): string =>
  statOf(dirname(path)) ? dirname(path) : nearestFolder(dirname(path));

/** Why the file that is there may not be changed, if there is a reason. */
function protectionOf({ existing, owner, real }: Step, force = false): string | undefined {
  if (existing && !force) {
    if (!owner) return "Plainweave did not write this file. Move it, or add --force to replace it.";
    if (owner === "given" && (existing.mode & 0o200) === 0) return "The file is read-only.";
  }
  try {
    accessSync(nearestFolder(real), constants.W_OK);
    return undefined;
  } catch {
    return "Its folder is read-only.";
  }
}

function plan(wishes: Wish[], { root, sources = [], force }: WriteOptions): Step[] {
  const realRoot = root === undefined ? undefined : realPath(root);
  const realSources = new Set(Array.from(sources, realPath));
  const steps = new Map<string, Step>();
  const obstacles: Obstacles["list"] = [];

  function add(wish: Wish): void {
    const real = realPath(wish.path);
    const step = { ...wish, real, existing: statSync(real, { throwIfNoEntry: false }) };
    const twin = steps.get(real);
    if (realRoot !== undefined && !isInside(realRoot, real))
      throw new Error(`A link leads out of ${root} here.`);
    if (twin) throw new Error(`It is the same file as ${twin.path}.`);
    if (realSources.has(real)) throw new Error("The result is made from this file.");
    if (step.existing?.isDirectory() || /[/\\]$/.test(wish.path))
      throw new Error("It is a folder.");
    if (step.existing && !step.existing.isFile()) throw new Error("It is not an ordinary file.");
    const protection = protectionOf(step, force);
    if (protection && !isDone(step, contentOf(step))) throw new Error(protection);
    steps.set(real, step);
  }

  for (const wish of wishes) {
    try {
      add(wish);
    } catch (error) {
      obstacles.push([wish.path, reasonFor(error)]);
    }
  }
  if (obstacles.length > 0) throw new Obstacles(obstacles);
  return [...steps.values()];
}

/** Grants all the wishes or, by throwing `Obstacles`, none. New files come in the order given, and removals last. */
export function writeFiles(wishes: Wish[], options: WriteOptions = {}): Change[] {
  const steps = plan(wishes, options);
  const drafts = createDrafts();
  const changes: Change[] = [];

  function prepare(step: Step): void {
    const content = contentOf(step);
    if (isDone(step, content)) return;
    const writing = step.existing ? "change" : "create";
    changes.push({ action: content === null ? "remove" : writing, path: step.path });
    if (content !== null && !options.dryRun) drafts.add(step.real, content, step.existing);
  }

  for (const step of steps) {
    try {
      prepare(step);
    } catch (error) {
      drafts.discard();
      throw new Obstacles([[step.path, reasonFor(error)]]);
    }
  }
  if (options.dryRun) return changes;
  drafts.moveIn();
  for (const { action, path } of changes) if (action === "remove") removeFile(path, options.root);
  return changes;
}

/** A line of what `--dry-run` prints. */
export const describeChange = ({ action, path }: Change): string => `Would ${action} ${path}`;
