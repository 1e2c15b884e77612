// How every script for the browser is bundled and minified.

import { dirname, resolve } from "node:path";
import { build, type OutputChunk, type OutputOptions, type Plugin } from "rolldown";
import { scriptTargets } from "./floor.ts";
import { extras, type Extra } from "./patterns.ts";
import { buildFeatureSheet } from "./stylesheets.ts";

/** A module is fetched only when it is about to run, so this has Chromium compile all of it while it loads. */
export const compileHint = "//# allFunctionsCalledOnLoad";

/** An entry point is a file, or source text that is written from the list of patterns. */
export type Entry = { path: string } | { source: string };

/** The bundler's id for a written entry point. */
export const writtenId = (name: string): string => `\0written:${name}`;

/** Gives the bundler the source of the written entry points, by their ids. */
const writtenEntries = (sources: Map<string, string>): Plugin => ({
  name: "written-entries",
  resolveId(id, importer = "") {
    if (sources.has(id)) return id;
    // They name other files of dist/ by relative paths, which must stay as they are.
    return sources.has(importer) && id.startsWith("./") ? { id, external: true } : null;
  },
  load: (id) => sources.get(id),
});

/** Points the import of an extra at its own file in dist/, unless it is to be built in. */
const separateExtras = (builtIn: string[]): Plugin => ({
  name: "separate-extras",
  resolveId(id, importer, { kind }) {
    if (kind !== "dynamic-import" || !importer) return null;
    const path = resolve(dirname(importer), id);
    const [name] = Object.entries(extras).find(([, source]) => resolve(source) === path) ?? [];
    return name && !builtIn.includes(name) ? { id: `./${name}.js`, external: true } : null;
  },
});

/** An imported stylesheet becomes a string, which its script adopts. */
export const featureSheets: Plugin = {
  name: "feature-sheets",
  async load(id) {
    return id.endsWith(".css") ? { code: await buildFeatureSheet(id), moduleType: "text" } : null;
  },
};

export async function bundle(
  entries: Record<string, Entry>,
  options: OutputOptions,
  builtIn: Extra[] = [],
): Promise<OutputChunk[]> {
  const input: Record<string, string> = {};
  const sources = new Map<string, string>();
  for (const [name, entry] of Object.entries(entries)) {
    input[name] = "path" in entry ? entry.path : writtenId(name);
    if ("source" in entry) sources.set(writtenId(name), entry.source);
  }
  const { output } = await build({
    input,
    plugins: [writtenEntries(sources), separateExtras(builtIn), featureSheets],
    preserveEntrySignatures: "allow-extension",
    makeAbsoluteExternalsRelative: false,
    transform: { target: scriptTargets },
    write: false,
    output: {
      // A classic script is read in its page's encoding, so only ASCII is safe.
      minify: { compress: true, mangle: true, codegen: { asciiOnly: true } },
      comments: { legal: true, annotation: false, jsdoc: false },
      ...options,
    },
  });
  return output.filter((file) => file.type === "chunk");
}

/** Bundles source text into one file. */
export async function bundleAlone(
  source: string,
  options: OutputOptions = {},
  builtIn: Extra[] = [],
): Promise<string> {
  const [file] = await bundle({ main: { source } }, { ...options, codeSplitting: false }, builtIn);
  if (!file) throw new Error(`The bundler made nothing of: ${source}`);
  return file.code;
}
