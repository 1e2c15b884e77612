// Markup that needs our script, on a page that doesn't load it.

import { isOn, patternNamed, patternsOf, placed } from "../markup/hosts.ts";
import { ourFile } from "../markup/our-files.ts";
import type { Rule } from "./rule.ts";
import { attribute, textOf, type Element, type Page } from "../html/tree.ts";

const typeOf = (script: Element): string => attribute(script, "type")?.trim().toLowerCase() ?? "";

/** Any script from a file may be a bundle that has Plainweave in it. */
const mayLoadUs = (script: Element): boolean =>
  /^(|module|.*script)$/.test(typeOf(script)) &&
  (attribute(script, "src") !== undefined || /plainweave|\bimport\b/i.test(textOf(script)));

/** `plainweave build` has given such a page all the script that it needs, which may be none. */
const isBuilt = (element: Element): boolean =>
  element.tagName === "link" &&
  /plainweave\/\w+\.[\da-f]{8}\.css$/.test(attribute(element, "href") ?? "");

/** The attribute or tag for which this element needs the script. */
function scriptedFeature(element: Element): string | undefined {
  if (/^(card-list|slide-accept)$/.test(element.tagName)) return `<${element.tagName}>`;
  if (element.attrs.length === 0) return undefined;
  if (/^--(prev|next|go|play|pause)$/.test(attribute(element, "command") ?? "")) return "command";
  // A <data> keeps the text that its author wrote.
  if (element.tagName === "data") return undefined;
  const settings = patternsOf(element).flatMap((pattern) => patternNamed(pattern).attributes ?? []);
  return settings.find(({ name, script, on }) => script && !on && isOn(attribute(element, name)))
    ?.name;
}

const lacksScript = (feature: string): string =>
  `${feature} needs the script, and this page loads none. Add <script type="module" src="auto.js"></script>, or <script src="plainweave.js"></script> for a page opened from disk.`;

/** A fragment may be put in a page that has the script. */
function isWithoutScript({ elements, isWhole }: Page): boolean {
  const bringsScript = (element: Element): boolean =>
    isBuilt(element) || (element.tagName === "script" && mayLoadUs(element));
  return isWhole && !elements.some(bringsScript);
}

export const checkScript: Rule = (page, { report, read }) => {
  for (const script of page.elements.filter(({ tagName }) => tagName === "script")) {
    if (ourFile(attribute(script, "src"), read) === "auto.js" && typeOf(script) !== "module")
      report(script, "src", 'auto.js is a module. Add type="module".', { add: ["type", "module"] });
  }
  if (!isWithoutScript(page)) return;
  for (const element of page.elements) {
    const feature = scriptedFeature(element);
    // One report is enough for the page.
    if (feature) return report(element, feature, lacksScript(feature));
  }
};

const everydayScripted = placed.filter(
  ({ name, script }) => script && !name.startsWith("data-label"),
);

/** Attributes with everyday names get only a warning, because the page's own inline script may serve them. */
export const checkLaterScript: Rule = (page, { warn }) => {
  if (!isWithoutScript(page)) return;
  const candidates = page.elements.filter(({ attrs }) =>
    attrs.some(({ name }) => name.startsWith("data-")),
  );
  for (const { name, fits } of everydayScripted) {
    const element = candidates.find((each) => isOn(attribute(each, name)) && fits(each));
    if (element) warn(element, name, lacksScript(name));
  }
};
