import { hasEndTag } from "../html/tree.ts";
import { patternsOf } from "../markup/hosts.ts";
import type { Rule } from "./rule.ts";

/** HTML lets a writer leave out the end tags of these. */
const endsByItself = /^(p|li|dd|dt|tbody|thead|tfoot|tr|td|th|optgroup|body)$/;

/** A list with no end tag takes all that follows for its fallback, and hides it. */
export const checkUnclosedLists: Rule = ({ elements }, { warn }) => {
  for (const element of elements) {
    const { tagName } = element;
    if (hasEndTag(element) || element.childNodes.length === 0 || endsByItself.test(tagName))
      continue;
    if (patternsOf(element).includes("card-list"))
      warn(
        element,
        "",
        `This list has no </${tagName}>, so what follows it is its fallback, and is hidden once its data comes. Add the end tag.`,
      );
  }
};
