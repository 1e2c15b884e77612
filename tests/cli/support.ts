import { spawnSync } from "node:child_process";
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fromRoot } from "../support/paths.ts";
import type { Server } from "../support/server.ts";

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Makes a folder of these files, and returns the function that runs the built command in it. */
export function commandIn(
  cwd: string,
  files: Record<string, string | Uint8Array> = {},
  env = process.env,
) {
  writeFiles(cwd, files);
  return (line: string, input?: string) =>
    spawnSync(process.execPath, [fromRoot("dist/cli.js"), ...line.split(" ").filter(Boolean)], {
      cwd,
      input,
      env,
      encoding: "utf8",
      maxBuffer: 2 ** 26,
    });
}

let served = 0;

/** Serves a folder's files as they are now, and returns its address. */
export function serveFolder(server: Server, folder: string, path = `/folder-${served++}/`) {
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!name.includes("node_modules") && statSync(join(folder, name)).isFile())
      server.file(path + name.replaceAll("\\", "/"), readFileSync(join(folder, name)));
  }
  return server.origin + path;
}

/** Every file, folder and link below a folder, with its mode and content. Links are not followed. */
export function snapshotOf(folder: string, below = ""): Record<string, string> {
  const found: Record<string, string> = {};
  for (const name of readdirSync(join(folder, below)).toSorted()) {
    const path = below + name;
    const stats = lstatSync(join(folder, path));
    if (stats.isDirectory())
      Object.assign(found, { [path]: "folder" }, snapshotOf(folder, `${path}/`));
    else if (stats.isSymbolicLink()) found[path] = `link to ${readlinkSync(join(folder, path))}`;
    else if (stats.isFile())
      found[path] = `${stats.mode} ${readFileSync(join(folder, path), "latin1")}`;
  }
  return found;
}
