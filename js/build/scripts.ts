import { build, type BuildOptions, type Plugin } from "esbuild";
import { minify } from "terser";
import { kebab } from "../core/options.ts";
import { selectors } from "../selectors.ts";
import { scriptTargets } from "./floor.ts";

const functions = Object.keys(selectors);

/** A module is fetched only when it is about to run, so this has Chromium compile all of it while it loads. */
const compileHint = "//# allFunctionsCalledOnLoad\n";

/** Leaves the imports that match as imports of their built files. */
const link = (filter: RegExp): Plugin => ({
  name: "link",
  setup(bundler) {
    bundler.onResolve({ filter }, ({ path, importer }) => (importer ? { path: `./${/[\w-]+/.exec(path)![0]}.js`, external: true } : undefined));
  },
});

const linkModules = link(/^\.\/[\w-]+\/index\.ts$/);
const linkSanitizer = link(/^\.\/sanitizer\.ts$/);

async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({ bundle: true, minify: true, format: "esm", target: scriptTargets, legalComments: "inline", ...options, write: false });
  // Terser finds a few percent that esbuild leaves.
  const { code } = await minify(outputFiles[0]!.text, { module: options.format !== "iife", ecma: 2020, compress: { passes: 2 } });
  return code!;
}

const file = (entry: string, options?: BuildOptions): Promise<string> => bundle({ entryPoints: [`js/${entry}`], ...options });

/** A classic script with one module that binds itself, for `plainweave inline`. */
function alone(name: string, plugins = [linkSanitizer]): Promise<string> {
  const contents = `import { startClassic } from "./classic.ts"; import { ${name} } from "./${kebab(name)}/index.ts"; startClassic({ ${name} });`;
  return bundle({ stdin: { contents, resolveDir: "js" }, format: "iife", plugins });
}

/** Each module carries its own copy of the small core, so that it is one request. */
export async function buildScripts(): Promise<Record<string, string>> {
  const files: [string, Promise<string>][] = [
    ...functions.map(kebab).map((name): [string, Promise<string>] => [name, file(`${name}/index.ts`, { plugins: [linkSanitizer] }).then((code) => compileHint + code)]),
    ...functions.map((name): [string, Promise<string>] => [`inline/${kebab(name)}`, alone(name)]),
    ["inline/card-list-html", alone("cardList", [])],
    ["sanitizer", file("card-list/sanitizer.ts")],
    ["auto", file("auto.ts", { plugins: [linkModules] })],
    ["index", file("index.ts", { plugins: [linkModules] })],
    ["plainweave", file("plainweave.ts", { format: "iife" })],
  ];
  return Object.fromEntries(await Promise.all(files.map(async ([name, code]) => [`${name}.js`, await code] as const)));
}
