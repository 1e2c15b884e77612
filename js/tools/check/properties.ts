// Our custom properties, in a page's <style> and style attributes.

import { propertyGuesses } from "../../vocabulary/guesses.ts";
import { vocabulary } from "../../vocabulary/index.ts";
import { layouts, patternNamed, patternsOf } from "../markup/hosts.ts";
import type { Rule } from "./rule.ts";
import { guessed, misspelt } from "../markup/spelling.ts";
import { attribute, textOf, type Element } from "../html/tree.ts";

const propertiesOf = (pattern: string): string[] =>
  (patternNamed(pattern).properties ?? []).map(({ name }) => name);
const known = new Set(vocabulary.flatMap(({ name }) => propertiesOf(name)));
const notInherited = new Set(["--pw-gap", "--pw-size", "--pw-height", "--pw-indent"]);

function describeUnknown(name: string): string {
  const better = guessed(name.slice("--pw-".length), propertyGuesses) ?? misspelt(name, known);
  const advice = better ? `Write ${better}` : "The prefix --pw- is for Plainweave's own properties";
  return `There is no ${name}. ${advice}.`;
}

function describeMisplaced(name: string): string {
  const owners = layouts.filter((layout) => propertiesOf(layout).includes(name));
  return `${name} does nothing here, because it isn't inherited. Set it on the layout itself: ${owners.join(", ")}.`;
}

const hasPattern = (element: Element): boolean =>
  attribute(element, "data-layout") !== undefined || patternsOf(element).length > 0;

export const checkProperties: Rule = ({ elements }, { report }) => {
  for (const element of elements) {
    const isSheet =
      element.tagName === "style" && attribute(element, "data-plainweave") === undefined;
    const css = isSheet ? textOf(element) : (attribute(element, "style") ?? "");
    for (const name of new Set(css.match(/--pw-[\w-]+/g))) {
      if (!known.has(name)) report(element, "style", describeUnknown(name));
      else if (!isSheet && notInherited.has(name) && !hasPattern(element))
        report(element, "style", describeMisplaced(name));
    }
  }
};
