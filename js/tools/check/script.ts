import { isOn, patternNamed, patternsOf, placed } from "../markup/hosts.ts";
import { ourFile } from "../markup/our-files.ts";
import type { Rule } from "./rule.ts";
import { attribute, textOf, type Element } from "../html/tree.ts";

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

export const checkScript: Rule = ({ elements, isWhole }, { report, read }) => {
  const scripts = elements.filter(({ tagName }) => tagName === "script");
  for (const script of scripts) {
    if (ourFile(attribute(script, "src"), read) === "auto.js" && typeOf(script) !== "module")
      report(script, "src", 'auto.js is a module. Add type="module".', { add: ["type", "module"] });
  }
  const element =
    isWhole &&
    !scripts.some(mayLoadUs) &&
    !elements.some(isBuilt) &&
    elements.find(scriptedFeature);
  if (!element) return;
  const feature = scriptedFeature(element)!;
  report(element, feature, lacksScript(feature));
};

/** The same for attributes that another library's inline script may be serving. */
export const checkLaterScript: Rule = ({ elements, isWhole }, { warn }) => {
  if (
    !isWhole ||
    elements.some(
      (element) => isBuilt(element) || (element.tagName === "script" && mayLoadUs(element)),
    )
  )
    return;
  const candidates = elements.filter(({ attrs }) =>
    attrs.some(({ name }) => name.startsWith("data-")),
  );
  for (const { name, fits } of placed.filter(
    (known) => known.script && !known.name.startsWith("data-label"),
  )) {
    const element = candidates.find(
      (candidate) => isOn(attribute(candidate, name)) && fits(candidate),
    );
    if (element) warn(element, name, lacksScript(name));
  }
};
