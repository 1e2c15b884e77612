import type { DefaultTreeAdapterTypes as Tree } from "parse5";

/** With its offsets in the page's text. They are -1 for a tag that is only implied. */
export interface Element extends Tree.Element {
  start: number;
  /** After its start tag. */
  inside: number;
  /** Before its end tag. */
  close: number;
  end: number;
}

export interface Page {
  text: string;
  /** In the order of the text, with those inside templates. */
  elements: Element[];
  inTemplate: Set<Element>;
  /** The first with each id. */
  byId: Map<string, Element>;
  /** It has a doctype, or a written html, head or body tag. */
  isWhole: boolean;
  doctypeEnd: number | undefined;
}

export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((found) => found.name === name)?.value;

export const wordsOf = (value = ""): string[] => value.toLowerCase().match(/\S+/g) ?? [];

export const childrenOf = (parent: Tree.ParentNode): Element[] =>
  ("content" in parent ? parent.content : parent).childNodes.filter(
    (node): node is Element => "tagName" in node,
  );

export const parentOf = ({ parentNode }: Element): Element | undefined =>
  parentNode && "tagName" in parentNode ? (parentNode as Element) : undefined;

/** An attribute of this element or of its nearest ancestor that has it. */
export const inherited = (element: Element | undefined, name: string): string | undefined =>
  element && (attribute(element, name) ?? inherited(parentOf(element), name));

/** Only some elements keep their text: see parse.ts. */
export function textOf(node: Tree.ChildNode): string {
  if ("value" in node) return node.value;
  return "childNodes" in node ? node.childNodes.map(textOf).join("") : "";
}

export const hasEndTag = ({ close, end }: Element): boolean => close < end;

/** Browsers ignore the text of a script that has a `src`. After `<script src="…"/>`, that may be half the page. */
export const hasIgnoredText = (element: Element): boolean =>
  element.tagName === "script" &&
  attribute(element, "src") !== undefined &&
  (!hasEndTag(element) || textOf(element).trim() !== "");

/** A script that runs, as opposed to a block of data. */
export const isCode = (element: Element): boolean =>
  element.tagName === "script" &&
  /^(|module|.*script)$/i.test(attribute(element, "type")?.trim() ?? "");
