// The command, the Eleventy plugin and the checker. No page loads them, so they aren't minified.

import { isAbsolute } from "node:path";
import { build } from "rolldown";

/** Packages are not bundled, because npm installs them with ours. */
const isPackage = (id: string): boolean => !id.startsWith(".") && !isAbsolute(id);

async function bundle(input: Record<string, string>): Promise<Record<string, string>> {
  const { output } = await build({
    input,
    platform: "node",
    external: isPackage,
    transform: { target: "node20" },
    write: false,
    output: { chunkFileNames: "tools-[hash].js", comments: false },
  });
  const chunks = output.filter((file) => file.type === "chunk");
  return Object.fromEntries(chunks.map(({ fileName, code }) => [fileName, code]));
}

export async function buildTools(): Promise<Record<string, string>> {
  return {
    ...(await bundle({ cli: "./js/tools/cli/main.ts", eleventy: "./js/tools/eleventy/index.ts" })),
    // The checker also runs in browsers, so it must share no file with code that needs Node.
    ...(await bundle({ check: "./js/tools/check/index.ts" })),
  };
}
