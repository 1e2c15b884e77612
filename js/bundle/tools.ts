import { build } from "esbuild";

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, format: "esm", platform: "node", target: "node20", packages: "external", write: false });
  return outputFiles[0]!.text;
}

/** The command and the checker. No page loads them, so they aren't minified. */
export async function buildTools(): Promise<Record<string, string>> {
  return { "cli.js": await bundle("js/tools/cli/main.ts"), "check.js": await bundle("js/tools/check/index.ts") };
}
