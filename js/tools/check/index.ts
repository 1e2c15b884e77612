import { checkAttributes } from "./attributes.ts";
import { checkCardList } from "./card-list.ts";
import { checkFilters } from "./filters.ts";
import { checkLayout } from "./layout.ts";
import { checkParts } from "./parts.ts";
import { checkPlaces } from "./places.ts";
import { checkProperties } from "./properties.ts";
import { decodeHtml, Refusal } from "./read.ts";
import { checkReferences } from "./references.ts";
import type { ReadFile, Report, Rule } from "./rule.ts";
import { checkLaterScript, checkScript } from "./script.ts";
import { checkStructure } from "./structure.ts";
import { parsePage } from "./tree.ts";

export interface Problem {
  line: number;
  column: number;
  /** What is wrong, and what to write instead. */
  message: string;
  /** Set on what an earlier release let pass. It is no reason to fail a build. */
  isWarning?: true;
}

export interface CheckOptions {
  /** Without it, the files that card lists name aren't checked. */
  read?: ReadFile;
  /** Whether to give warnings too. */
  warnings?: boolean;
}

const rules: Rule[] = [checkLayout, checkAttributes, checkProperties, checkStructure, checkCardList, checkReferences, checkScript, checkPlaces, checkParts, checkLaterScript, checkFilters];

/** Finds the mistakes in a page or a fragment, in the order of its text. Bytes are decoded as a browser would. */
export function check(html: string | Uint8Array, { read, warnings }: CheckOptions = {}): Problem[] {
  if (typeof html !== "string" && !(html instanceof Uint8Array)) throw new TypeError("Plainweave: check needs HTML, as a string or as bytes.");
  // By their text, because the parser repeats a formatting element that is left open.
  const problems = new Map<string, Problem>();
  const note = (isWarning: boolean): Report => ({ sourceCodeLocation: place }, name, message) => {
    const { startLine: line = 1, startCol: column = 1 } = place?.attrs?.[name] ?? place ?? {};
    problems.set(`${line}:${column}:${message}`, { line, column, message, ...(isWarning && { isWarning }) });
  };
  try {
    const page = parsePage(decodeHtml(html));
    for (const rule of rules) rule(page, { report: note(false), warn: warnings ? note(true) : () => {}, read });
  } catch (error) {
    if (error instanceof Refusal) return [{ line: error.line, column: error.column, message: error.message }];
    throw error;
  }
  return [...problems.values()].toSorted((a, b) => a.line - b.line || a.column - b.column);
}
