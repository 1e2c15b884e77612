// Renders a card list's rows in Node, with the script's own template code on a small DOM.

import { parseHTML } from "linkedom";
import { serialize } from "parse5";
import { rowMark } from "../../patterns/card-list/built.ts";
import { createContext } from "../../patterns/card-list/context.ts";
import { nodesOfRows, showRows } from "../../patterns/card-list/rows.ts";
import { compile } from "../../patterns/card-list/template.ts";
import { escapeHtml } from "../html/source.ts";
import { attribute, inherited, type Element as Parsed } from "../html/tree.ts";
import { wordValue } from "./values.ts";

const isVoid = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The template code names these as globals. */
const borrowed = ["document", "Element", "Text", "Comment"] as const;

/** Changes an attribute of a rendered element. */
export type Rewrite = (tag: string, name: string, value: string) => string;

/** Our own, so that all data is escaped, whatever the DOM library does. */
function toHtml(node: Node, list: Parsed, rewrite: Rewrite): string {
  if (node.nodeType === node.TEXT_NODE)
    return node
      .nodeValue!.replaceAll("&", "&amp;")
      .replaceAll("<", "&lt;")
      .replaceAll("\r", "&#13;");
  if (node.nodeType !== node.ELEMENT_NODE) return "";
  const element = node as Element;
  const tag = element.localName;
  const find = (name: string, isInherited?: boolean): string | undefined =>
    (isInherited ? element.closest(`[${name}]`) : element)?.getAttribute(name) ??
    (isInherited ? inherited(list, name) : undefined);
  const worded =
    /^(time|data)$/.test(tag) &&
    !element.firstElementChild &&
    wordValue(tag, find(tag === "time" ? "datetime" : "value") ?? "", find);
  const opening = `<${tag}${element
    .getAttributeNames()
    .map((name) => ` ${name}="${escapeHtml(rewrite(tag, name, element.getAttribute(name) ?? ""))}"`)
    .join("")}>`;
  // No data goes into these.
  const inside = worded
    ? escapeHtml(worded.text)
    : /^(script|style|template)$/.test(tag)
      ? element.innerHTML
      : [...element.childNodes].map((child) => toHtml(child, list, rewrite)).join("");
  // The parser drops a line break that starts one of these.
  return isVoid.test(tag)
    ? opening
    : `${opening}${/^(pre|textarea)$/.test(tag) && inside.startsWith("\n") ? "\n" : ""}${inside}</${tag}>`;
}

export function renderRows(
  list: Parsed,
  template: Parsed,
  items: unknown[],
  rewrite: Rewrite,
): string {
  const layout = attribute(list, "data-layout") === undefined ? "" : " data-layout";
  const window = parseHTML(
    `<${list.tagName}${layout}><template>${serialize(template)}</template></${list.tagName}>`,
  );
  const before = borrowed.map((name) => Object.getOwnPropertyDescriptor(globalThis, name));
  for (const name of borrowed)
    Object.defineProperty(globalThis, name, {
      value: window[name],
      configurable: true,
      writable: true,
    });
  try {
    const model = document.querySelector("template")!;
    // This DOM copies a template's children into its content, and would have them twice.
    if (model.content.firstChild) model.replaceChildren();
    const blueprint = compile(
      model,
      createContext(
        () => {},
        () => "id",
        () => {},
      ),
    );
    const end = model.parentNode!.appendChild(document.createComment(""));
    // One row at a time, so that a long list takes little memory.
    return items
      .map((item, place) => {
        showRows(end, blueprint, []);
        showRows(end, blueprint, [item]);
        const nodes = nodesOfRows(end)[0]!;
        for (const node of nodes)
          if (node instanceof Element) node.setAttribute(rowMark, `${place}`);
        return nodes.map((node) => toHtml(node, list, rewrite)).join("");
      })
      .join("");
  } finally {
    borrowed.forEach((name, place) =>
      before[place]
        ? Object.defineProperty(globalThis, name, before[place])
        : Reflect.deleteProperty(globalThis, name),
    );
  }
}
