// Runs every rule on a page, and gives each problem its place and its fix.

import { checkAttributes } from "./attributes.ts";
import { checkCardList } from "./card-list.ts";
import { checkClasses } from "./classes.ts";
import { checkColumns } from "./columns.ts";
import { checkFilters } from "./filters.ts";
import { checkFonts } from "./fonts.ts";
import { checkFormats } from "./formats.ts";
import { checkLayout } from "./layout.ts";
import { checkLinks } from "./links.ts";
import { checkParts } from "./parts.ts";
import { checkPlaces } from "./places.ts";
import { checkProperties } from "./properties.ts";
import type { Refusal } from "../html/decode.ts";
import { checkReferences } from "./references.ts";
import type { FindFile, Mend, ReadFile, Report, Rule } from "./rule.ts";
import { checkLaterScript, checkScript } from "./script.ts";
import { locator, placeOf, setAttribute, type Edit } from "../html/source.ts";
import { checkUnclosedLists } from "./unclosed.ts";
import { checkStructure } from "./structure.ts";
import { attribute, type Element, type Page } from "../html/tree.ts";
import { againstBase } from "../html/urls.ts";

export interface Problem {
  line: number;
  column: number;
  /** What is wrong, and what to write instead. */
  message: string;
  /** The kind of mistake. */
  rule: string;
  /** Where there is one sure answer: the text to put between these offsets of the decoded page. */
  fix?: { start: number; end: number; text: string };
  /** Set on what an earlier release let pass. It is no reason to fail a build. */
  isWarning?: true;
}

export interface CheckOptions {
  /** Without it, the files that card lists name aren't checked. */
  read?: ReadFile;
  /** Without it, links to other files aren't checked. */
  find?: FindFile;
  /** Whether to give warnings too. */
  warnings?: boolean;
}

const rules: [name: string, Rule][] = [
  ["layout", checkLayout],
  ["attribute", checkAttributes],
  ["attribute", checkPlaces],
  ["property", checkProperties],
  ["structure", checkStructure],
  ["structure", checkParts],
  ["card-list", checkCardList],
  ["card-list", checkUnclosedLists],
  ["value", checkFilters],
  ["value", checkFormats],
  ["value", checkColumns],
  ["reference", checkReferences],
  ["link", checkLinks],
  ["link", checkFonts],
  ["class", checkClasses],
  ["script", checkScript],
  ["script", checkLaterScript],
];

function editFor(page: Page, element: Element, name: string, mend: Mend): Edit | undefined {
  const place = placeOf(page, element, name);
  if ("add" in mend) return setAttribute(page, element, ...mend.add);
  if ("value" in mend) {
    // Any other sign may belong to a template language, as in "$grid", and a mend would destroy it.
    const isWords = /^[\p{L}\d\s,;-]*$/u.test(attribute(element, name) ?? "");
    return place && isWords ? setAttribute(page, element, name, mend.value) : undefined;
  }
  return place && attribute(element, mend.name) === undefined
    ? [place.start, place.nameEnd, mend.name]
    : undefined;
}

const toFix = ([start, end, text]: Edit): Problem["fix"] => ({ start, end, text });

export const refusal = ({ offset, message }: Refusal, text: string): Problem => ({
  ...locator(text)(offset),
  message,
  rule: "file",
});

export function checkPage(page: Page, { read, find, warnings }: CheckOptions): Problem[] {
  const locate = locator(page.text);
  const resolve = againstBase(page);
  const files = {
    read: read && ((url: string) => read(resolve(url))),
    find: find && ((url: string) => find(resolve(url))),
  };
  // The parser repeats a formatting element that is left open, so equal problems are kept only once.
  const problems = new Map<string, Problem>();

  const note =
    (rule: string, isWarning: boolean): Report =>
    (element, name, message, mend) => {
      const offset = (name && placeOf(page, element, name)?.start) || element.start;
      const edit = mend && editFor(page, element, name, mend);
      problems.set(`${offset}:${message}`, {
        ...locate(offset),
        message,
        rule,
        ...(edit && { fix: toFix(edit) }),
        ...(isWarning && { isWarning }),
      });
    };

  for (const [name, rule] of rules)
    rule(page, {
      report: note(name, false),
      warn: warnings ? note(name, true) : () => {},
      ...files,
    });
  return [...problems.values()].toSorted((a, b) => a.line - b.line || a.column - b.column);
}
