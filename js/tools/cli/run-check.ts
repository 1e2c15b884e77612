import { check, type Problem } from "../check/index.ts";
import { findPages, readBeside, readBytes, reasonFor } from "./files.ts";
import { Misuse } from "./usage.ts";

async function checkFile(file: string): Promise<Problem[]> {
  try {
    return check(await readBytes(file), { warnings: true, ...(file !== "-" && { read: (url) => readBeside(file, url) }) });
  } catch (error) {
    return [{ line: 1, column: 1, message: reasonFor(error) }];
  }
}

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** Returns whether all the pages are clean, warnings aside. */
export async function runCheck(paths: string[], asJson?: boolean): Promise<boolean> {
  const files = [...new Set(paths.flatMap(findPages))];
  if (files.length === 0) throw new Misuse(`There is no .html file in ${paths.join(", ")}.`);
  const found: (Problem & { file: string })[] = [];
  for (const file of files) for (const problem of await checkFile(file)) found.push({ file, ...problem });

  const lines = found.map(({ file, line, column, message, isWarning }) => `${file}:${line}:${column}: ${isWarning ? "warning: " : ""}${message}`);
  const errors = found.filter(({ isWarning }) => !isWarning).length;
  const warnings = found.length > errors ? ` and ${count(found.length - errors, "warning")}` : "";
  console.log(asJson ? JSON.stringify(found, undefined, 2) : [...lines, `${count(errors, "problem")}${warnings} in ${count(files.length, "file")}.`].join("\n"));
  return errors === 0;
}
