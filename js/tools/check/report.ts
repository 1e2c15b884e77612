import type { Problem } from "./run.ts";
import { count, reasonFor } from "../files/messages.ts";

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
  const warnings = found.length - errors;
  const andWarnings = warnings > 0 ? ` and ${count(warnings, "warning")}` : "";
  return `${count(errors, "problem")}${andWarnings} in ${count(files, "file")}.`;
}
