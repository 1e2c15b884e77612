// Every script in dist/ that a browser runs.

import { bundleAlone, compileHint } from "./browser.ts";
import { buildChunks } from "./chunks.ts";
import { autoEntry, classicEntry, indexEntry, themeEntry } from "./entries.ts";
import { extras, patterns, type Extra, type Pattern } from "./patterns.ts";

const classicScript = (chosen: Pattern[], builtIn: Extra[] = []): Promise<string> =>
  bundleAlone(classicEntry(chosen), { format: "iife", strict: true }, builtIn);

/** Each has its own copy of the core, so that it works when it is copied alone. */
async function buildModules(): Promise<Record<string, string>> {
  const files: Record<string, string> = { "index.js": await bundleAlone(indexEntry) };
  for (const { markup, index } of patterns) {
    const source = `export * from "${index}";`;
    files[`${markup.name}.js`] = await bundleAlone(source, { postBanner: compileHint });
  }
  for (const [name, path] of Object.entries(extras))
    files[`${name}.js`] = await bundleAlone(`export * from "${path}";`);
  return files;
}

async function buildAuto(): Promise<Record<string, string>> {
  const { files, needs } = await buildChunks();
  return {
    ...files,
    "auto.js": await bundleAlone(autoEntry(needs, true)),
    // `plainweave build` publishes this as a site's auto.js, with only the files that the site needs.
    "auto-for-build.js": await bundleAlone(autoEntry(needs, false)),
    "auto-files.json": JSON.stringify(needs),
  };
}

/**
 * The classic script cut to one pattern, for `plainweave inline`. The whole of it is many times larger,
 * and a module would run too late for a page's own script to call it.
 */
async function buildInlineScripts(): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const pattern of patterns)
    files[`inline/${pattern.markup.name}.js`] = await classicScript([pattern]);
  const cardList = patterns.filter(({ binder }) => binder === "cardList");
  return {
    ...files,
    "inline/card-list-html.js": await classicScript(cardList, ["sanitizer"]),
    "inline/card-list-csv.js": await classicScript(cardList, ["csv"]),
    "inline/card-list-html-csv.js": await classicScript(cardList, ["sanitizer", "csv"]),
  };
}

export async function buildScripts(): Promise<Record<string, string>> {
  return {
    ...(await buildModules()),
    ...(await buildAuto()),
    ...(await buildInlineScripts()),
    "plainweave.js": await classicScript(patterns, ["sanitizer", "csv"]),
    "theme.js": await bundleAlone(themeEntry, { format: "iife" }),
  };
}
