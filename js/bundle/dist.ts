import { execSync } from "node:child_process";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { vocabulary } from "../vocabulary/index.ts";
import { htmlData } from "./html-data.ts";
import { llmsText } from "./llms.ts";
import { buildScripts } from "./scripts.ts";
import { buildStylesheets } from "./stylesheets.ts";
import { buildTools } from "./tools.ts";
import { entryTypes } from "./types.ts";

const files = {
  ...(await buildStylesheets()),
  ...(await buildScripts()),
  ...(await buildTools()),
  ...entryTypes,
  "llms.txt": llmsText,
  "html-data.json": JSON.stringify(htmlData, undefined, 2),
  "vocabulary.json": JSON.stringify(vocabulary, undefined, 2),
};

await rm("dist", { recursive: true, force: true });
for (const folder of ["inline", "types"]) await mkdir(`dist/${folder}`, { recursive: true });
await Promise.all(Object.entries(files).map(([name, text]) => writeFile(`dist/${name}`, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 })));
execSync("npx --no -- tsc --project js/bundle/tsconfig.types.json", { stdio: "inherit" });
