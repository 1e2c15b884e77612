// Renders a card list's rows in Node, with the script's own template code on a small DOM.

import { parseHTML } from "linkedom";
import { serialize } from "parse5";
import { toLanguage } from "../../core/values/language.ts";
import { rowMark } from "../../patterns/card-list/built.ts";
import { createContext } from "../../patterns/card-list/context.ts";
import { nodesOfRows, showRows } from "../../patterns/card-list/rows.ts";
import { compile } from "../../patterns/card-list/template.ts";
import { escapeHtml } from "../html/source.ts";
import { attribute, childrenOf, inherited, type Element as Parsed } from "../html/tree.ts";
import { wordValue } from "./values.ts";

export interface Rows {
  html: string;
  /** A line for each element, in order. */
  outline: string[];
}

const isVoid = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The template code names these as globals. */
const borrowed = ["document", "Element", "Text", "Comment"] as const;

export const outlineLine = (tag: string, depth: number): string =>
  " ".repeat(depth) + tag.toLowerCase();

export const escapeText = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("\r", "&#13;");

/** The text of a number or a date in a row, if the element is one. */
function wordsOf(element: Element, list: Parsed): string | undefined {
  const tag = element.localName;
  if (!/^(time|data)$/.test(tag) || element.firstElementChild) return undefined;
  function find(name: string, isInherited?: boolean): string | undefined {
    if (!isInherited) return element.getAttribute(name) ?? undefined;
    return element.closest(`[${name}]`)?.getAttribute(name) ?? inherited(list, name);
  }
  return wordValue(tag, find(tag === "time" ? "datetime" : "value") ?? "", find)?.text;
}

/** Our own, so that all data is escaped, whatever the DOM library does. */
function toHtml(node: Node, list: Parsed, outline: string[], depth: number): string {
  if (node.nodeType === node.TEXT_NODE) return escapeText(node.nodeValue ?? "");
  if (!(node instanceof Element)) return "";
  const tag = node.localName;
  outline.push(outlineLine(tag, depth));
  const attributes = node
    .getAttributeNames()
    .map((name) => ` ${name}="${escapeHtml(node.getAttribute(name) ?? "")}"`);
  const opening = `<${tag}${attributes.join("")}>`;
  if (isVoid.test(tag)) return opening;
  // No data goes into these.
  if (/^(script|style|template|noscript)$/.test(tag)) return `${opening}${node.innerHTML}</${tag}>`;

  const words = wordsOf(node, list);
  const inside =
    words === undefined
      ? [...node.childNodes].map((child) => toHtml(child, list, outline, depth + 1)).join("")
      : escapeHtml(words);
  // The parser drops a line break that starts one of these.
  const spare = /^(pre|textarea)$/.test(tag) && inside.startsWith("\n") ? "\n" : "";
  return `${opening}${spare}${inside}</${tag}>`;
}

/** Runs the work with this markup as the global document. */
function withDocument<Result>(html: string, work: () => Result): Result {
  const window = parseHTML(html);
  const before = borrowed.map(
    (name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)] as const,
  );
  for (const name of borrowed)
    Object.defineProperty(globalThis, name, { value: window[name], configurable: true });
  try {
    return work();
  } finally {
    for (const [name, descriptor] of before) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else Reflect.deleteProperty(globalThis, name);
    }
  }
}

/** Returns the function that gives the nodes of an item's row. They last until its next call. */
function compileRows(lang: string | undefined): (item: unknown) => ChildNode[] {
  const model = document.querySelector("template");
  if (!model) throw new Error("The template was lost.");
  // This DOM copies a template's children into its content, and would have them twice.
  if (model.content.firstChild) model.replaceChildren();
  const ignore = (): void => {};
  const blueprint = compile(
    model,
    createContext(
      ignore,
      () => "id",
      ignore,
      () => lang,
    ),
  );
  const end = document.createComment("");
  model.parentNode?.appendChild(end);
  return (item) => {
    showRows(end, blueprint, []);
    showRows(end, blueprint, [item]);
    return nodesOfRows(end).flat();
  };
}

export function renderRows(list: Parsed, template: Parsed, items: unknown[]): Rows {
  const { tagName } = list;
  const layout = attribute(list, "data-layout") === undefined ? "" : " data-layout";
  // In HTML, a table's rows can't be its own children.
  const needsBody =
    tagName === "table" && childrenOf(template)[0]?.tagName === "tr" && items.length > 0;
  const outline = needsBody ? [outlineLine("tbody", 1)] : [];
  const model = `<${tagName}${layout}><template>${serialize(template)}</template></${tagName}>`;

  // One row at a time, so that a long list takes little memory.
  const html = withDocument(model, () => {
    const rowFor = compileRows(toLanguage(inherited(list, "lang")));
    const rows = items.map((item, place) => {
      const nodes = rowFor(item);
      for (const node of nodes) if (node instanceof Element) node.setAttribute(rowMark, `${place}`);
      return nodes.map((node) => toHtml(node, list, outline, needsBody ? 2 : 1)).join("");
    });
    return rows.join("");
  });
  return { html: needsBody ? `<tbody>${html}</tbody>` : html, outline };
}
