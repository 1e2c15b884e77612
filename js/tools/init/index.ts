// Starts a small Eleventy site.

import { execSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { distPath } from "../files/dist.ts";
import { readManifest } from "../files/manifest.ts";
import { walk } from "../files/walk.ts";
import { writeFiles, type Change, type Wish, type WriteFlags } from "../files/write.ts";

const eleventy = "@11ty/eleventy";

/** This very package as a tarball, so that the site installs with no registry that has it. */
function pack(): Buffer {
  const manifest = readManifest();
  const devDependencies = { [eleventy]: manifest.devDependencies[eleventy] };
  const copy = mkdtempSync(join(tmpdir(), "plainweave-"));
  try {
    cpSync(distPath("./"), join(copy, "dist"), { recursive: true });
    cpSync(distPath("../LICENSE"), join(copy, "LICENSE"));
    writeFileSync(
      join(copy, "package.json"),
      JSON.stringify({ ...manifest, scripts: undefined, devDependencies }),
    );
    execSync("npm pack", { cwd: copy, stdio: "pipe" });
    return readFileSync(join(copy, tarballName()));
  } finally {
    rmSync(copy, { recursive: true });
  }
}

const tarballName = (): string => `plainweave-${readManifest().version}.tgz`;

function siteManifest(): string {
  const site = {
    private: true,
    type: "module",
    scripts: { start: "npm install --no-audit --no-fund && eleventy --serve", build: "eleventy" },
    dependencies: {
      [eleventy]: readManifest().devDependencies[eleventy],
      plainweave: `file:${tarballName()}`,
    },
  };
  return `${JSON.stringify(site, undefined, 2)}\n`;
}

export function init(folder: string, flags: WriteFlags = {}): Change[] {
  const starter = distPath("init");
  const taken = [...readdirSync(starter), "package.json"].filter((name) =>
    existsSync(join(folder, name)),
  );
  if (taken.length > 0 && !flags.force)
    throw new Error(`${folder} already has ${taken.join(", ")}. Name a new folder.`);

  const wishes = walk(starter, { passes: () => true }).map(({ path }): Wish => ({
    path: join(folder, relative(starter, path)),
    content: readFileSync(path),
  }));
  wishes.push(
    { path: join(folder, "package.json"), content: siteManifest() },
    { path: join(folder, tarballName()), content: pack },
  );
  // npm leaves a file of this name out of a package, so the starter can't hold it.
  const ignore = join(folder, ".gitignore");
  if (!existsSync(ignore)) wishes.push({ path: ignore, content: "node_modules/\n_site/\n" });
  return writeFiles(wishes, { ...flags, root: folder });
}
