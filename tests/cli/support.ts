import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fromRoot } from "../support/paths.ts";

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Makes a folder of these files, and returns the function that runs the built command in it. */
export function commandIn(cwd: string, files: Record<string, string | Uint8Array> = {}) {
  writeFiles(cwd, files);
  return (line: string, input?: string) => spawnSync(process.execPath, [fromRoot("dist/cli.js"), ...line.split(" ").filter(Boolean)], { cwd, input, encoding: "utf8" });
}
