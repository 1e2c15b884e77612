import type { Problem } from "../check/run.ts";
import { count, reasonFor } from "../files/files.ts";

export type Found = Problem & { file: string };

export const unreadable = (file: string, error: unknown): Found => ({
  file,
  line: 1,
  column: 1,
  message: reasonFor(error),
  rule: "file",
});

export const describe = ({ file, line, column, message, isWarning }: Found): string =>
  `${file}:${line}:${column}: ${isWarning ? "warning: " : ""}${message}`;

export const isClean = (found: Found[]): boolean => found.every(({ isWarning }) => isWarning);

export function tally(found: Found[], files: number): string {
  const errors = found.filter(({ isWarning }) => !isWarning).length;
  return `${count(errors, "problem")}${found.length > errors ? ` and ${count(found.length - errors, "warning")}` : ""} in ${count(files, "file")}.`;
}

/** On a terminal, one line that is written over. It is gone once all is done. */
export function showProgress(verb: string, done: number, total: number): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\u001B[K${done < total ? `${verb} ${done + 1} of ${total}` : ""}`);
}
