// parse5, with nodes that are kept small. Its own take ten times the memory.

import {
  defaultTreeAdapter,
  Parser,
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Tree,
  type Token,
} from "parse5";
import { Refusal } from "./decode.ts";
import { attribute, childrenOf, type Element, type Page } from "./tree.ts";

const deepest = 512;

/** More would not fit in the memory that Node allows itself. */
const mostElements = 2_000_000;

const none: never[] = [];

/** The parser adds one letter at a time, and V8 keeps such a string as a chain until something reads it whole. */
function flat(text: string): string {
  Number(text);
  return text;
}

/** No tool reads the text in anything else, and it would take as much memory as the elements. The last is a template's content. */
const textHolders = new Set(["script", "style", "time", "data", "h1", "h2", "#document-fragment"]);

/** The checker reads the columns of a table that can be sorted. */
const isSortable = (node: Tree.ParentNode): boolean =>
  node.nodeName === "table" &&
  "attrs" in node &&
  node.attrs.some(({ name }) => name === "data-sort");

const keepsText = (node: Tree.ParentNode | null): boolean =>
  node !== null &&
  (textHolders.has(node.nodeName) ||
    isSortable(node) ||
    ("parentNode" in node && keepsText(node.parentNode)));

/** Before any is built, so that the refusal is quick. */
function checkCount(html: string): void {
  const tag = /<[a-z]/gi;
  let count = 0;
  while (tag.test(html))
    if (++count > mostElements)
      throw new Refusal("The file has more than 2,000,000 elements. Split it.");
}

const isElement = (node: Tree.Node | undefined): node is Element =>
  node !== undefined && "tagName" in node;

function createAdapter(onDoctype: (end: number) => void): typeof defaultTreeAdapter {
  let depth = 0;
  let count = 0;
  let isAfterText = false;
  const names = new Map<string, string>();

  /** One copy of each name serves all the elements that have it. */
  function shared(name: string): string {
    const known = names.get(name);
    if (known === undefined) names.set(name, name);
    return known ?? name;
  }

  function insertBefore(
    parent: Tree.ParentNode,
    node: Tree.ChildNode,
    next?: Tree.ChildNode,
  ): void {
    // The parser inserts near the end, so a search from the start would take time in the square of the size.
    if (parent.childNodes === none) parent.childNodes = [node];
    else
      parent.childNodes.splice(
        next ? parent.childNodes.lastIndexOf(next) : parent.childNodes.length,
        0,
        node,
      );
    node.parentNode = parent;
  }

  function trim(element: Tree.Element): void {
    if (element.childNodes.length > 1) element.childNodes = element.childNodes.slice();
    for (const child of element.childNodes) if ("value" in child) flat(child.value);
  }

  return {
    ...defaultTreeAdapter,
    insertBefore,
    appendChild: insertBefore,
    createElement(name, namespaceURI, written) {
      // The parser repeats formatting elements that are left open.
      if (++count > mostElements)
        throw new Refusal("The file has more than 2,000,000 elements. Split it.");
      const attrs =
        written.length > 0 || name === "html" || name === "body"
          ? written.map((each) => ({ name: shared(each.name), value: flat(each.value) }))
          : none;
      const tagName = shared(name);
      return {
        nodeName: tagName,
        tagName,
        attrs,
        namespaceURI,
        childNodes: none,
        parentNode: null,
        start: -1,
        inside: -1,
        close: -1,
        end: -1,
      } as Element;
    },
    insertText(parent, text) {
      isAfterText = true;
      if (!keepsText(parent)) return;
      const last = parent.childNodes.at(-1);
      if (last && "value" in last) last.value += flat(text);
      else insertBefore(parent, defaultTreeAdapter.createTextNode(flat(text)));
    },
    insertTextBefore(parent, text, next) {
      isAfterText = true;
      insertBefore(parent, defaultTreeAdapter.createTextNode(text), next);
    },
    createCommentNode: () => defaultTreeAdapter.createCommentNode(""),
    getChildNodes(parent) {
      // After text, the parser looks for its node to note where it is. We may have kept none, and it would take an element for it.
      const children = isAfterText ? none : parent.childNodes;
      isAfterText = false;
      return children;
    },
    getNodeSourceCodeLocation: (node?: Tree.Node) =>
      isElement(node) && node.start !== -1
        ? ({ endTag: node.close < node.end || undefined } as unknown as Token.ElementLocation)
        : undefined,
    setNodeSourceCodeLocation(node: Tree.Node | undefined, place) {
      if (place && node?.nodeName === "#documentType") onDoctype(place.endOffset);
      if (!place || !isElement(node)) return;
      node.start = place.startOffset;
      node.inside = place.endOffset;
      node.close = place.endOffset;
      node.end = place.endOffset;
    },
    updateNodeSourceCodeLocation(node, { endTag, endOffset }) {
      if (!isElement(node) || !endOffset) return;
      node.close = endTag?.startOffset ?? endOffset;
      node.end = endOffset;
    },
    onItemPop(element) {
      depth--;
      trim(element);
    },
    onItemPush(element) {
      // The html and body elements don't count.
      if (++depth > deepest + 2)
        throw Object.assign(
          new Refusal(
            "Elements are nested more than 512 deep. Look for end tags that are missing.",
          ),
          { offset: (element as Element).start },
        );
    },
  };
}

type Attach = Parser<DefaultTreeAdapterMap>["_attachElementToTree"];

/**
 * parse5 copies each tag's location before it hands it over, which makes a build two fifths slower, and
 * has no option against it. We keep only two numbers of it. Should this private method be renamed,
 * the parser works as before, at its own speed.
 */
class PageParser extends Parser<DefaultTreeAdapterMap> {
  override _attachElementToTree(...[element, location, ...rest]: Parameters<Attach>): void {
    // oxlint-disable-next-line no-underscore-dangle -- The name is parse5's.
    super._attachElementToTree(element, null, ...rest);
    this.treeAdapter.setNodeSourceCodeLocation(element, location);
  }
}

export function parsePage(text: string): Page {
  let doctypeEnd: number | undefined;
  checkCount(text);
  const document = PageParser.parse(text, {
    sourceCodeLocationInfo: true,
    treeAdapter: createAdapter((end) => (doctypeEnd = end)),
  });
  const elements: Element[] = [];
  const inTemplate = new Set<Element>();
  const byId = new Map<string, Element>();

  function visit(element: Element, isInside: boolean): void {
    elements.push(element);
    const id = attribute(element, "id");
    if (id && !byId.has(id)) byId.set(id, element);
    if (isInside) inTemplate.add(element);
    for (const child of childrenOf(element))
      visit(child, isInside || element.tagName === "template");
  }

  for (const root of childrenOf(document)) visit(root, false);
  const isWhole =
    doctypeEnd !== undefined ||
    elements.some(({ tagName, start }) => start >= 0 && /^(html|head|body)$/.test(tagName));
  return { text, elements, inTemplate, byId, isWhole, doctypeEnd };
}
