import { basename } from "node:path";
import { build } from "esbuild";

async function bundle(
  entryPoints: Record<string, string>,
  splitting: boolean,
): Promise<[string, string][]> {
  const { outputFiles } = await build({
    entryPoints,
    splitting,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    outdir: "dist",
    chunkNames: "tools-[hash]",
    write: false,
  });
  return outputFiles.map(({ path, text }) => [basename(path), text]);
}

/** The command, the Eleventy plugin and the checker. No page loads them, so they aren't minified. */
export async function buildTools(): Promise<Record<string, string>> {
  const shared = await bundle(
    { cli: "js/tools/cli/main.ts", eleventy: "js/tools/eleventy/index.ts" },
    true,
  );
  return Object.fromEntries([
    ...shared,
    ...(await bundle({ check: "js/tools/check/index.ts" }, false)),
  ]);
}
