import { propertyGuesses } from "../../vocabulary/guesses.ts";
import { vocabulary } from "../../vocabulary/index.ts";
import { layouts, patternNamed, patternsOf } from "../markup/hosts.ts";
import type { Rule } from "./rule.ts";
import { guessed, misspelt } from "../markup/spelling.ts";
import { attribute, textOf } from "../html/tree.ts";

const propertiesOf = (pattern: string): string[] =>
  (patternNamed(pattern).properties ?? []).map(({ name }) => name);
const known = new Set(vocabulary.flatMap(({ name }) => propertiesOf(name)));
const notInherited = new Set(["--pw-gap", "--pw-size", "--pw-height", "--pw-indent"]);

export const checkProperties: Rule = ({ elements }, { report }) => {
  for (const element of elements) {
    const isSheet =
      element.tagName === "style" && attribute(element, "data-plainweave") === undefined;
    const css = isSheet ? textOf(element) : (attribute(element, "style") ?? "");
    for (const name of new Set(css.match(/--pw-[\w-]+/g))) {
      if (!known.has(name)) {
        const better = guessed(name.slice(5), propertyGuesses) ?? misspelt(name, known);
        report(
          element,
          "style",
          `There is no ${name}. ${better ? `Write ${better}` : "The prefix --pw- is for Plainweave's own properties"}.`,
        );
      } else if (
        !isSheet &&
        notInherited.has(name) &&
        attribute(element, "data-layout") === undefined &&
        !patternsOf(element).length
      ) {
        const owners = layouts.filter((layout) => propertiesOf(layout).includes(name));
        report(
          element,
          "style",
          `${name} does nothing here, because it isn't inherited. Set it on the layout itself: ${owners.join(", ")}.`,
        );
      }
    }
  }
};
