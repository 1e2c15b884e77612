// The record of which files in an output folder a build wrote. It is published with the site, so it
// holds no names: only one digest for each file, of its path and its content together.

import { readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { digestOf, type Content } from "../files/content.ts";
import { isFile } from "../files/paths.ts";
import { assetFolder } from "./assets.ts";

const version = 1;

export const recordPath = join(assetFolder, "written.json");

/** `path` starts from the output folder. A file that has been edited since has another stamp. */
export const stampOf = (path: string, content: Content): string =>
  digestOf(`${path.replaceAll(sep, "/").normalize()}\n${digestOf(content)}`).slice(0, 24);

export const printRecord = (stamps: Iterable<string>): string =>
  `${JSON.stringify({ version, files: [...stamps].toSorted() }, undefined, 2)}\n`;

function parseRecord(text: string): Set<string> | undefined {
  try {
    const record = JSON.parse(text) as { version: unknown; files: string[] };
    return record.version === version && Array.isArray(record.files)
      ? new Set(record.files)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if the folder has no record. One that can't be read stops the build, unless it is forced. */
export function readRecord(folder: string, force = false): Set<string> | undefined {
  const file = join(folder, recordPath);
  if (!isFile(file)) return undefined;
  const stamps = parseRecord(readFileSync(file, "utf8"));
  if (stamps || force) return stamps ?? new Set();
  throw new Error(`${file}: It is damaged, or from a later Plainweave. Add --force to replace it.`);
}
