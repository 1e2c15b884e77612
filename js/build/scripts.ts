import { build, type BuildOptions, type Plugin } from "esbuild";
import { minify } from "terser";

/** The modules, by the name of their folder in js/ and of their file in dist/. */
const modules = ["reel"];

/** Leaves imports of the modules as imports of their built files. */
const linkModules: Plugin = {
  name: "link-modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/[\w-]+\/index\.ts$/ }, ({ path, importer }) =>
      importer ? { path: `./${path.split("/")[1]}.js`, external: true } : undefined,
    );
  },
};

async function bundle(entry: string, options?: BuildOptions): Promise<string> {
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, minify: true, format: "esm", target: "es2023", ...options, write: false });
  // Terser finds a few percent that esbuild leaves.
  const { code } = await minify(outputFiles[0]!.text, { module: options?.format !== "iife", ecma: 2020, compress: { passes: 2 } });
  return code!;
}

/** Each module carries its own copy of the small core, so that it is one request. */
export async function buildScripts(): Promise<Record<string, string>> {
  return {
    ...Object.fromEntries(await Promise.all(modules.map(async (name) => [`${name}.js`, await bundle(`js/${name}/index.ts`)] as const))),
    "auto.js": await bundle("js/auto.ts", { plugins: [linkModules] }),
    "index.js": await bundle("js/index.ts", { plugins: [linkModules] }),
    "plainweave.js": await bundle("js/plainweave.ts", { format: "iife" }),
  };
}
