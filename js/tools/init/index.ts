import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { distPath } from "../files/dist.ts";

/** Puts this very package in the site, which then installs with no registry that has it. Returns the file's name. */
function packInto(folder: string): string {
  const copy = mkdtempSync(join(tmpdir(), "plainweave-"));
  try {
    cpSync(distPath("./"), join(copy, "dist"), { recursive: true });
    cpSync(distPath("../LICENSE"), join(copy, "LICENSE"));
    writeFileSync(
      join(copy, "package.json"),
      JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }),
    );
    execSync("npm pack", { cwd: copy, stdio: "pipe" });
    const name = readdirSync(copy).find((each) => each.endsWith(".tgz"))!;
    cpSync(join(copy, name), join(folder, name));
    return name;
  } finally {
    rmSync(copy, { recursive: true });
  }
}

export function init(folder: string): boolean {
  const taken = [...readdirSync(distPath("init")), "package.json"].filter((name) =>
    existsSync(join(folder, name)),
  );
  if (taken[0]) throw new Error(`${folder} already has ${taken.join(", ")}. Name a new folder.`);
  cpSync(distPath("init"), folder, { recursive: true });
  const site = {
    private: true,
    type: "module",
    scripts: { start: "npm install --no-audit --no-fund && eleventy --serve", build: "eleventy" },
    dependencies: {
      "@11ty/eleventy": manifest.devDependencies["@11ty/eleventy"],
      plainweave: `file:${packInto(folder)}`,
    },
  };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(site, undefined, 2)}\n`);
  // npm leaves a file of this name out of a package.
  if (!existsSync(join(folder, ".gitignore")))
    writeFileSync(join(folder, ".gitignore"), "node_modules/\n_site/\n");
  console.log(
    `Made a site in ${folder}. To see it, run:\n\n  npm start --prefix ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}`,
  );
  return true;
}
