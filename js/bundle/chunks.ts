// The files that auto.js fetches: a shared core, each pattern's base, and each feature.

import type { OutputChunk } from "rolldown";
import { bundle, compileHint, writtenId, type Entry } from "./browser.ts";
import { patterns, type Pattern } from "./patterns.ts";

export interface Chunks {
  /** The code of each file, by its name. */
  files: Record<string, string>;
  /** The files behind each pattern and feature, such as "reel" or "reel-loop". Its own file is first. */
  needs: Record<string, string[]>;
}

/** A module that this many patterns and features import is worth sending to every page. */
const leastUsersOfCore = 3;

/** The entry points for a pattern and its features. Each has one default export. */
function entriesOf({ binder, markup, index, base, features }: Pattern): [string, Entry][] {
  return [
    [markup.name, { source: `export { ${binder} as default } from "${base ?? index}";` }],
    ...Object.entries(features).map(([feature, path]): [string, Entry] => [
      `${markup.name}-${feature}`,
      { path },
    ]),
  ];
}

/** Small files compress badly, so shared code is gathered: first in the core, then in a pattern's base. */
const groups = [
  { name: "core", test: /[/\\]js[/\\]core[/\\]/, minShareCount: leastUsersOfCore },
  ...patterns
    .filter(({ base }) => base)
    .map(({ markup }) => ({
      name: markup.name,
      test: (id: string) => id === writtenId(markup.name),
    })),
];

/** The names of a file and of all that it imports, directly or not. */
function withImports(chunk: OutputChunk, chunks: OutputChunk[]): string[] {
  const imported = chunks.filter(({ fileName }) => chunk.imports.includes(fileName));
  const names = imported.flatMap((other) => withImports(other, chunks));
  return [...new Set([chunk.fileName, ...names])];
}

export async function buildChunks(): Promise<Chunks> {
  // With a hash in each name, a cached auto.js can't mix two versions.
  const fileNames = "auto-[name].[hash:6].js";
  const chunks = await bundle(Object.fromEntries(patterns.flatMap(entriesOf)), {
    entryFileNames: fileNames,
    chunkFileNames: fileNames,
    hashCharacters: "hex",
    postBanner: compileHint,
    codeSplitting: { groups },
  });
  const entries = chunks.filter(({ isEntry }) => isEntry);
  return {
    files: Object.fromEntries(chunks.map(({ fileName, code }) => [fileName, code])),
    needs: Object.fromEntries(entries.map((entry) => [entry.name, withImports(entry, chunks)])),
  };
}
