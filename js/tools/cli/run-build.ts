import { build, type BuildOptions } from "../build/index.ts";
import { describe, isClean, tally } from "../check/report.ts";
import { count } from "../files/messages.ts";
import { describeChange } from "../files/write.ts";
import { Misuse } from "./usage.ts";

export function runBuild(folder: string, options: BuildOptions): boolean {
  const { problems, pages, changes } = build(folder, options);
  for (const problem of problems) console.log(describe(problem));
  if (pages === 0) throw new Misuse(`There is no .html file in ${folder}.`);
  if (options.dryRun) for (const change of changes) console.log(describeChange(change));
  const verb = options.dryRun ? "Would change" : "Changed";
  console.log(`${verb} ${count(changes.length, "file")}. ${tally(problems, pages)}`);
  return isClean(problems);
}
