import { build, type BuildOptions } from "../build/index.ts";
import { count } from "../files/files.ts";
import { describe, isClean, tally } from "../check/report.ts";
import { Misuse } from "./usage.ts";

export function runBuild(folder: string, options: BuildOptions): boolean {
  const { problems, pages, changed } = build(folder, options);
  if (pages === 0) throw new Misuse(`There is no .html file in ${folder}.`);
  console.log(
    [
      ...problems.map(describe),
      `Changed ${count(changed, "file")}. ${tally(problems, pages)}`,
    ].join("\n"),
  );
  return isClean(problems);
}
