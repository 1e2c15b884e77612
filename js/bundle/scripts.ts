import { build, type Plugin } from "esbuild";
import { buildChunks } from "./chunks.ts";
import { scriptTargets } from "./floor.ts";
import { compileHint, shrink } from "./minify.ts";
import { patterns, type Pattern } from "./patterns.ts";
import { buildFeatureSheet } from "./stylesheets.ts";

const sources = (hasSanitizer: boolean): Plugin => ({
  name: "sources",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/[\w.-]+\.js$/ }, ({ path, importer }) => (importer.includes("node_modules") ? undefined : { path, external: true }));
    if (!hasSanitizer) bundler.onResolve({ filter: /^\.\/sanitizer\.ts$/ }, () => ({ path: "./sanitizer.js", external: true }));
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await buildFeatureSheet(path), loader: "text" }));
  },
});

async function bundle(contents: string, format: "esm" | "iife" = "esm", hasSanitizer = false): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." }, bundle: true, minify: true, format, target: scriptTargets, legalComments: "inline", plugins: [sources(hasSanitizer)], write: false,
  });
  return shrink(outputFiles[0]!.text, format === "esm");
}

/** A script that has these patterns whole, and binds them. Their tags are defined at once, for a script further down the page. */
function classic(chosen: Pattern[], hasSanitizer?: boolean): Promise<string> {
  const imports = chosen.map(({ binder, file }) => `import { ${binder} } from "${file("index")}";`);
  const list = chosen.map(({ binder, markup }) => `[${JSON.stringify({ ...markup, features: undefined, methods: undefined })}, "${binder}", ${binder}]`);
  const tags = chosen.flatMap(({ binder, file }) => (file("tag") ? `import { defineTag as ${binder}Tag } from "${file("tag")}"; ${binder}Tag(${binder});` : []));
  return bundle([...imports, `import { start } from "./js/entries/classic.ts"; start([${list.join()}]);`, ...tags].join("\n"), "iife", hasSanitizer);
}

export async function buildScripts(): Promise<Record<string, string>> {
  const { files: chunks, loadsOf } = await buildChunks();
  const lazyList = patterns.map((pattern) => `[${JSON.stringify(pattern.markup)}, ${loadsOf(pattern)}]`);
  const files: Record<string, Promise<string>> = {
    auto: bundle(`import { start } from "./js/entries/auto.ts"; start([${lazyList.join()}]);`),
    index: bundle(patterns.map(({ markup }) => `export * from "./${markup.name}.js";`).join("")),
    plainweave: classic(patterns, true),
    theme: bundle('import { start } from "./js/entries/theme.ts"; start();', "iife"),
    sanitizer: bundle('export * from "./js/patterns/card-list/sanitizer.ts"'),
    "inline/card-list-html": classic(patterns.filter(({ binder }) => binder === "cardList"), true),
  };
  for (const pattern of patterns) {
    // With its own copy of the core, so that it works alone.
    files[pattern.markup.name] = bundle(`export * from "${pattern.file("index")}"`).then((code) => compileHint + code);
    files[`inline/${pattern.markup.name}`] = classic([pattern]);
  }
  return { ...chunks, ...Object.fromEntries(await Promise.all(Object.entries(files).map(async ([name, code]) => [`${name}.js`, await code] as const))) };
}
