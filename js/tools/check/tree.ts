import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { Refusal } from "./read.ts";

export type Element = Tree.Element;

export interface Page {
  /** In the order of the text, with those inside templates. */
  elements: Element[];
  inTemplate: Set<Element>;
  /** The first with each id. */
  byId: Map<string, Element>;
  /** It has a doctype, or a written html, head or body tag. */
  isWhole: boolean;
  doctypeEnd: number | undefined;
}

const deepest = 512;

/** More would not fit in the memory that Node allows itself. */
const mostElements = 2_000_000;

export const attribute = (element: Element, name: string): string | undefined => element.attrs.find((found) => found.name === name)?.value;

export const wordsOf = (value = ""): string[] => value.toLowerCase().match(/\S+/g) ?? [];

export const childrenOf = (parent: Tree.ParentNode): Element[] => ("content" in parent ? parent.content : parent).childNodes.filter((node) => "tagName" in node);

export const parentOf = ({ parentNode }: Element): Element | undefined => (parentNode && "tagName" in parentNode ? parentNode : undefined);

/** An attribute of this element or of its nearest ancestor that has it. */
export const inherited = (element: Element | undefined, name: string): string | undefined => element && (attribute(element, name) ?? inherited(parentOf(element), name));

export const textOf = (node: Tree.ChildNode): string => ("value" in node ? node.value : "childNodes" in node ? node.childNodes.map(textOf).join("") : "");

function createAdapter(): typeof defaultTreeAdapter {
  let depth = 0;
  let count = 0;
  const insertBefore = (parent: Tree.ParentNode, node: Tree.ChildNode, next: Tree.ChildNode): void => {
    // The parser inserts near the end, so a search from the start would take time in the square of the size.
    parent.childNodes.splice(parent.childNodes.lastIndexOf(next), 0, node);
    node.parentNode = parent;
  };
  return {
    ...defaultTreeAdapter,
    insertBefore,
    createElement(...given) {
      if (++count > mostElements) throw new Refusal("The file has more than 2,000,000 elements. Split it.");
      return defaultTreeAdapter.createElement(...given);
    },
    insertTextBefore: (parent, text, next) => insertBefore(parent, defaultTreeAdapter.createTextNode(text), next),
    // Places take most of the memory, so they are kept only where they may be needed.
    setNodeSourceCodeLocation(node, place) {
      if (node.nodeName !== "#text" && node.nodeName !== "#comment") defaultTreeAdapter.setNodeSourceCodeLocation(node, place);
    },
    updateNodeSourceCodeLocation(node, { endOffset }) {
      if ("sourceCodeLocation" in node && node.sourceCodeLocation && endOffset) node.sourceCodeLocation.endOffset = endOffset;
    },
    onItemPop: () => depth--,
    onItemPush({ sourceCodeLocation: place }) {
      // The html and body elements don't count.
      if (++depth <= deepest + 2) return;
      throw Object.assign(new Refusal("Elements are nested more than 512 deep. Look for end tags that are missing."), { line: place?.startLine ?? 1, column: place?.startCol ?? 1 });
    },
  };
}

export function parsePage(html: string): Page {
  const document = parse(html, { sourceCodeLocationInfo: true, treeAdapter: createAdapter() });
  const elements: Element[] = [];
  const inTemplate = new Set<Element>();
  const byId = new Map<string, Element>();

  function visit(element: Element, isInside: boolean): void {
    elements.push(element);
    const id = attribute(element, "id");
    if (id && !byId.has(id)) byId.set(id, element);
    if (isInside) inTemplate.add(element);
    for (const child of childrenOf(element)) visit(child, isInside || element.tagName === "template");
  }

  for (const root of childrenOf(document)) visit(root, false);
  const doctypeEnd = document.childNodes.find(({ nodeName }) => nodeName === "#documentType")?.sourceCodeLocation?.endOffset;
  const isWhole = doctypeEnd !== undefined || elements.some(({ tagName, sourceCodeLocation }) => sourceCodeLocation && /^(html|head|body)$/.test(tagName));
  return { elements, inTemplate, byId, isWhole, doctypeEnd };
}
