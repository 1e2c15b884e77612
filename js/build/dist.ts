import { mkdir, rm, writeFile } from "node:fs/promises";
import { vocabulary } from "../vocabulary/index.ts";
import { buildStylesheets } from "./stylesheets.ts";

const files = {
  ...(await buildStylesheets()),
  "vocabulary.json": JSON.stringify(vocabulary, undefined, 2),
};

await rm("dist", { recursive: true, force: true });
await mkdir("dist");
await Promise.all(Object.entries(files).map(([name, text]) => writeFile(`dist/${name}`, text)));
