import { build, type BuildOptions } from "../build/index.ts";
import { count } from "./files.ts";
import { describe, isClean, tally } from "./report.ts";

export function runBuild(folder: string, options: BuildOptions): boolean {
  const { problems, pages, changed } = build(folder, options);
  console.log([...problems.map(describe), `Changed ${count(changed, "file")}. ${tally(problems, pages)}`].join("\n"));
  return isClean(problems);
}
