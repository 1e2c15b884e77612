import { build, type Plugin } from "esbuild";
import { buildChunks } from "./chunks.ts";
import { scriptTargets } from "./floor.ts";
import { compileHint, shrink } from "./minify.ts";
import { extras, patterns, type Pattern } from "./patterns.ts";
import { buildFeatureSheet } from "./stylesheets.ts";

const sources = (builtIn: string[]): Plugin => ({
  name: "sources",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/[\w.-]+\.js$/ }, ({ path, importer }) =>
      importer.includes("node_modules") ? undefined : { path, external: true },
    );
    bundler.onResolve({ filter: /^\.\/(sanitizer|csv\/index)\.ts$/ }, ({ path }) =>
      builtIn.includes(extras[path]!)
        ? undefined
        : { path: `./${extras[path]}.js`, external: true },
    );
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await buildFeatureSheet(path),
      loader: "text",
    }));
  },
});

async function bundle(
  contents: string,
  format: "esm" | "iife" = "esm",
  builtIn: string[] = [],
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    minify: true,
    format,
    target: scriptTargets,
    legalComments: "inline",
    plugins: [sources(builtIn)],
    write: false,
    // Or the CSV parser would hand itself to a page's RequireJS, and not to us.
    define: { define: "undefined" },
  });
  // The same string, in the parser's unused worker, spelt so that no tool takes the file for CommonJS.
  return (await shrink(outputFiles[0]!.text, format === "esm")).replace(
    "; global.IS_PAPA",
    ";\\x20global.IS_PAPA",
  );
}

/** A script that has these patterns whole, and binds them. Their tags are defined at once, for a script further down the page. */
function classic(chosen: Pattern[], builtIn?: string[]): Promise<string> {
  const imports = chosen.map(({ binder, file }) => `import { ${binder} } from "${file("index")}";`);
  const list = chosen.map(
    ({ binder, markup }) =>
      `[${JSON.stringify({ ...markup, features: undefined, methods: undefined })}, "${binder}", ${binder}]`,
  );
  const tags = chosen.flatMap(({ binder, file }) =>
    file("tag")
      ? `import { defineTag as ${binder}Tag } from "${file("tag")}"; ${binder}Tag(${binder});`
      : [],
  );
  return bundle(
    [
      ...imports,
      `import { start } from "./js/entries/classic.ts"; start([${list.join()}]);`,
      ...tags,
    ].join("\n"),
    "iife",
    builtIn,
  );
}

export async function buildScripts(): Promise<Record<string, string>> {
  const { files: chunks, needs, loadsOf } = await buildChunks();
  const lazyList = patterns.map(
    (pattern) => `[${JSON.stringify(pattern.markup)}, ${loadsOf(pattern)}]`,
  );
  const cardList = patterns.filter(({ binder }) => binder === "cardList");
  const files: Record<string, Promise<string>> = {
    auto: bundle(`import { start } from "./js/entries/auto.ts"; start([${lazyList.join()}]);`),
    index: bundle(patterns.map(({ markup }) => `export * from "./${markup.name}.js";`).join("")),
    plainweave: classic(patterns, Object.values(extras)),
    theme: bundle('import { start } from "./js/entries/theme.ts"; start();', "iife"),
    sanitizer: bundle('export * from "./js/patterns/card-list/sanitizer.ts"'),
    csv: bundle('export * from "./js/patterns/card-list/csv/index.ts"'),
    "inline/card-list-html": classic(cardList, ["sanitizer"]),
    "inline/card-list-csv": classic(cardList, ["csv"]),
    "inline/card-list-html-csv": classic(cardList, ["sanitizer", "csv"]),
  };
  for (const pattern of patterns) {
    // With its own copy of the core, so that it works alone.
    files[pattern.markup.name] = bundle(`export * from "${pattern.file("index")}"`).then(
      (code) => compileHint + code,
    );
    files[`inline/${pattern.markup.name}`] = classic([pattern]);
  }
  return {
    ...chunks,
    "auto-files.json": JSON.stringify(needs),
    ...Object.fromEntries(
      await Promise.all(
        Object.entries(files).map(async ([name, code]) => [`${name}.js`, await code] as const),
      ),
    ),
  };
}
