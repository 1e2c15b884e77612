// Writes dist/. `npm run build:dist` runs this.

import { execSync } from "node:child_process";
import { cp, mkdir, rm, writeFile } from "node:fs/promises";
import { vocabulary } from "../vocabulary/index.ts";
import { buildFonts, fontFiles } from "./fonts/index.ts";
import { htmlData } from "./html-data.ts";
import { llmsText } from "./llms.ts";
import { buildScripts } from "./scripts.ts";
import { skillFiles } from "./skill.ts";
import { buildStylesheets } from "./stylesheets.ts";
import { buildTools } from "./tools.ts";
import { entryTypes } from "./types.ts";

const stylesheets = await buildStylesheets();
const files = {
  ...stylesheets,
  ...buildFonts(stylesheets),
  ...(await buildScripts()),
  ...(await buildTools()),
  ...entryTypes,
  ...skillFiles(),
  "llms.txt": llmsText,
  "html-data.json": JSON.stringify(htmlData, undefined, 2),
  "vocabulary.json": JSON.stringify(vocabulary, undefined, 2),
};

await rm("dist", { recursive: true, force: true });
for (const folder of ["inline", "types", "skill/recipes"])
  await mkdir(`dist/${folder}`, { recursive: true });
await Promise.all(
  Object.entries(files).map(([name, text]) =>
    writeFile(`dist/${name}`, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 }),
  ),
);
for (const { source, path } of fontFiles()) await cp(source, `dist/${path}`);
await cp("js/tools/init/site", "dist/init", { recursive: true });
for (const folder of ["images", "data"])
  await cp(`site/demos/${folder}`, `dist/skill/recipes/${folder}`, { recursive: true });
execSync("npx --no -- tsc --project js/bundle/tsconfig.types.json", { stdio: "inherit" });
