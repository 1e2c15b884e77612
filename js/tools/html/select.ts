// Matches the selectors that the script uses against parsed HTML.

import { compile } from "css-select";
import { attribute, childrenOf, parentOf, textOf, type Element } from "./tree.ts";

/** An attribute that a card list will fill in is as good as there. */
const valueOf = (element: Element, name: string): string | undefined =>
  attribute(element, name) ??
  (attribute(element, "data-field-attr")?.includes(`${name}:`) ? "" : undefined);

const adapter = {
  isTag: (node: Element): node is Element => "tagName" in node,
  getAttributeValue: valueOf,
  hasAttrib: (element: Element, name: string) => valueOf(element, name) !== undefined,
  getName: (element: Element) => element.tagName,
  getChildren: childrenOf,
  getParent: (element: Element) => parentOf(element) ?? null,
  getSiblings: (element: Element) => childrenOf(parentOf(element) ?? element),
  getText: textOf,
  removeSubsets: (elements: Element[]) => elements,
};

// Its cache would hold on to an entry for every element of a page.
export const matcher = (selector: string): ((element: Element) => boolean) =>
  compile<Element, Element>(selector, { adapter, cacheResults: false });
