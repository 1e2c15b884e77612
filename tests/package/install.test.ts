import { execSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { publint } from "publint";
import { fromRoot } from "../support/paths.ts";

test("the packed package installs elsewhere, and publint is clean", async () => {
  test.slow();
  const project = test.info().outputPath("project");
  const run = (command: string, cwd = project) => execSync(command, { cwd, encoding: "utf8" }).trim();
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');

  // Without scripts, so that dist/ isn't rebuilt under the other tests.
  const tarball = run(`npm pack --silent --ignore-scripts "${fromRoot()}"`);
  run(`npm install --silent --no-audit --prefer-offline ./${tarball}`);

  const { resolve } = createRequire(join(project, "index.js"));
  for (const name of ["plainweave.css", "layouts.css", "vocabulary.json"]) {
    expect(resolve(`plainweave/${name}`)).toContain(project);
    expect(readFileSync(resolve(`plainweave/${name}`))).toEqual(readFileSync(fromRoot("dist", name)));
  }
  expect((await publint({ pkgDir: join(project, "node_modules/plainweave"), pack: false })).messages).toEqual([]);
});
