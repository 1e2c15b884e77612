import { execSync } from "node:child_process";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { vocabulary } from "../vocabulary/index.ts";
import { buildScripts } from "./scripts.ts";
import { buildStylesheets } from "./stylesheets.ts";

const files = {
  ...(await buildStylesheets()),
  ...(await buildScripts()),
  "vocabulary.json": JSON.stringify(vocabulary, undefined, 2),
};

await rm("dist", { recursive: true, force: true });
await mkdir("dist/inline", { recursive: true });
await Promise.all(Object.entries(files).map(([name, text]) => writeFile(`dist/${name}`, text)));
execSync("npx --no -- tsc --project js/build/tsconfig.types.json", { stdio: "inherit" });
