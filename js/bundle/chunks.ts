// The files that auto.js fetches: a shared core, each pattern's base, and each feature.

import { rolldown, type OutputChunk, type Plugin } from "rolldown";
import { scriptTargets } from "./floor.ts";
import { compileHint, shrink } from "./minify.ts";
import { extras, patterns, type Pattern } from "./patterns.ts";
import { buildFeatureSheet } from "./stylesheets.ts";

const baseOf = ({ file }: Pattern): string => file("base") ?? file("index")!;
const featuresOf = ({ markup }: Pattern): string[] => Object.keys(markup.features ?? {});

const input = Object.fromEntries(
  patterns.flatMap((pattern) => [
    [pattern.markup.name, `base:${pattern.binder}`],
    ...featuresOf(pattern).map((feature) => [
      `${pattern.markup.name}-${feature}`,
      pattern.file(`features/${feature}`)!,
    ]),
  ]),
) as Record<string, string>;

const sources: Plugin = {
  name: "sources",
  resolveId: (id) =>
    id.startsWith("base:") ? id : extras[id] ? { id: `./${extras[id]}.js`, external: true } : null,
  async load(id) {
    const pattern = patterns.find(({ binder }) => id === `base:${binder}`);
    if (pattern) return `export { ${pattern.binder} as default } from "${baseOf(pattern)}"`;
    return id.endsWith(".css") ? { code: await buildFeatureSheet(id), moduleType: "text" } : null;
  },
};

/** Small files compress badly, so all that patterns share is one file, and so is all that a pattern's features share with its base. */
const groups = [
  {
    name: "core",
    test: /core[/\\]\w+[/\\](?!gesture|adopt|dispatch|column|sequence|figures|dates|language|worded|rows|fold|fresh)/,
  },
  ...patterns.flatMap((pattern) =>
    pattern.file("base")
      ? { name: pattern.markup.name, test: new RegExp(`base:${pattern.binder}$`) }
      : [],
  ),
];

export interface Chunks {
  files: Record<string, string>;
  /** For `plainweave build`: the files of each pattern and of its features. */
  needs: Record<string, string[]>;
  /** The source of a pattern's `Loads`, for entries/auto.ts. */
  loadsOf(this: void, pattern: Pattern): string;
}

export async function buildChunks(): Promise<Chunks> {
  const build = await rolldown({
    input,
    plugins: [sources],
    preserveEntrySignatures: "allow-extension",
    transform: { target: scriptTargets },
    makeAbsoluteExternalsRelative: false,
  });
  // With a hash in each name, a cached auto.js can't mix two versions.
  const { output } = await build.generate({
    entryFileNames: "auto-[name].[hash:6].js",
    chunkFileNames: "auto-[name].[hash:6].js",
    hashCharacters: "hex",
    minify: true,
    codeSplitting: { groups },
  });
  const chunks = output as OutputChunk[];

  const withImports = (file: string): string[] => [
    file,
    ...chunks.find(({ fileName }) => fileName === file)!.imports.flatMap(withImports),
  ];
  const filesOf = (entry: string): string[] => [
    ...new Set(
      withImports(chunks.find(({ name, isEntry }) => isEntry && name === entry)!.fileName),
    ),
  ];
  const load = (files: string[]): string =>
    `() => [${files.map((file) => `import("./${file}")`).join()}]`;

  function loadsOf(pattern: Pattern): string {
    const { name } = pattern.markup;
    const base = filesOf(name);
    const features = featuresOf(pattern).map(
      (feature) =>
        `"${feature}": ${load(filesOf(`${name}-${feature}`).filter((file) => !base.includes(file)))}`,
    );
    return `{ base: ${load(base)}, features: { ${features.join()} }, whole: ${load([`${name}.js`])} }`;
  }

  const needs = Object.fromEntries(Object.keys(input).map((entry) => [entry, filesOf(entry)]));
  return {
    needs,
    loadsOf,
    files: Object.fromEntries(
      await Promise.all(
        chunks.map(
          async ({ fileName, code }) => [fileName, compileHint + (await shrink(code))] as const,
        ),
      ),
    ),
  };
}
