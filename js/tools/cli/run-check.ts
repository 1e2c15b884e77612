import { realpathSync } from "node:fs";
import { check, type CheckOptions } from "../check/index.ts";
import { count, findPages, isFolder, readBytes, writeAtomically } from "../files/files.ts";
import { describe, isClean, tally, unreadable, type Found } from "../check/report.ts";
import { showProgress } from "../files/progress.ts";
import { filesOf } from "../files/site.ts";
import { splice } from "../html/splice.ts";
import { Misuse } from "./usage.ts";

export interface CheckFlags {
  json?: boolean | undefined;
  fix?: boolean | undefined;
  render?: boolean | undefined;
  shots?: string | undefined;
  network?: boolean | undefined;
  base?: string | undefined;
}

/** One mend may show the next, as a layout's right name does its settings. */
const mostPasses = 6;

function mend(
  file: string,
  original: Uint8Array,
  options: CheckOptions,
): [bytes: Uint8Array, mended: number] {
  let [bytes, mended] = [original, 0];
  for (let pass = 0; pass < mostPasses; pass++) {
    const fixes = new Map(
      check(bytes, options).flatMap(({ fix }) => (fix ? [[fix.start, fix] as const] : [])),
    );
    if (fixes.size === 0) break;
    mended += fixes.size;
    bytes = splice(
      bytes,
      [...fixes.values()].map(({ start, end, text }) => [start, end, text]),
    );
  }
  // A link stays a link.
  if (mended > 0) writeAtomically(realpathSync(file), bytes);
  return [bytes, mended];
}

/** Returns whether all the pages are clean, warnings aside. */
export async function runCheck(paths: string[], flags: CheckFlags): Promise<boolean> {
  if (paths.includes("-") && (flags.fix || flags.render))
    throw new Misuse("--fix and --render need a file, not standard input.");
  const pages = new Map(
    paths.flatMap((path) => {
      const root = isFolder(path) ? path : undefined;
      const around = filesOf({ root, base: flags.base });
      return findPages(path).map((file) => [file, { root, around }] as const);
    }),
  );
  if (pages.size === 0) throw new Misuse(`There is no .html file in ${paths.join(", ")}.`);
  const renderer = flags.render
    ? await (await import("../render/index.ts")).startRenderer(flags)
    : undefined;
  const found: Found[] = [];
  let [done, mended] = [0, 0];

  for (const [file, { root, around }] of pages) {
    showProgress("Checking", done++, pages.size);
    try {
      const options = { warnings: true, ...(file !== "-" && around(file)) };
      const [bytes, fixes] = flags.fix
        ? mend(file, await readBytes(file), options)
        : [await readBytes(file), 0];
      const problems = check(bytes, options);
      mended += fixes;
      for (const problem of problems) found.push({ file, ...problem });
      if (renderer && problems[0]?.rule !== "file")
        for (const problem of await renderer.render(file, root, bytes))
          found.push({ file, ...problem });
    } catch (error) {
      found.push(unreadable(file, error));
    }
  }
  showProgress("Checking", done, pages.size);
  await renderer?.close();

  const summary = `${flags.fix ? `Mended ${count(mended, "mistake")}. ` : ""}${tally(found, pages.size)}`;
  console.log(
    flags.json ? JSON.stringify(found, undefined, 2) : [...found.map(describe), summary].join("\n"),
  );
  return isClean(found);
}
