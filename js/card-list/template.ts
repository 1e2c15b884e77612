// Reads a template once, into a blueprint from which rows are made.

import { attributeBinders, htmlBinder, textBinder } from "./fields.ts";
import type { Reader } from "./path.ts";
import { createRows, type Binder, type Blueprint } from "./rows.ts";
import { activeElements } from "./safety.ts";

export interface Context {
  /** Warns, once for each problem. */
  report(this: void, problem: string): void;
  read(this: void, path: string): Reader;
  needSanitizer(this: void): void;
  /** Missing until it has loaded. */
  sanitize?: (html: string) => Node;
}

const isTruthy = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

/** Each of these shows its element once for every entry that it returns. */
const repeaters: Record<string, (value: unknown, item: unknown) => unknown[]> = {
  "data-field-each": (value) => (Array.isArray(value) ? value : []),
  "data-field-if": (value, item) => (isTruthy(value) ? [item] : []),
  "data-field-unless": (value, item) => (isTruthy(value) ? [] : [item]),
};

function fieldBinders(element: Element, context: Context): Binder[] {
  const [text, html, attributes] = ["data-field", "data-field-html", "data-field-attr"].map((name) => element.getAttribute(name));
  const binders = attributes ? attributeBinders(element, attributes, context) : [];
  if (html) binders.push(htmlBinder(context.read(html), context));
  else if (text) binders.push(textBinder(context.read(text)));
  if (binders[0] && element.matches(activeElements)) {
    context.report(`refused to put data in <${element.localName}>, where it could run as code.`);
    return [];
  }
  if (html || text) element.replaceChildren();
  return binders;
}

function compileContent(content: DocumentFragment, context: Context): Blueprint {
  const slots: Blueprint["slots"] = [];

  function visit(node: ChildNode, path: number[]): void {
    if (!(node instanceof Element)) return;
    const name = Object.keys(repeaters).find((candidate) => node.hasAttribute(candidate));
    if (!name) {
      for (const bind of fieldBinders(node, context)) slots.push({ path, bind });
      return node.childNodes.forEach((child, place) => visit(child, [...path, place]));
    }
    const read = context.read(node.getAttribute(name)!);
    const inner = content.cloneNode() as DocumentFragment;
    node.removeAttribute(name);
    node.replaceWith(new Comment());
    inner.append(node);
    const blueprint = compileContent(inner, context);
    slots.push({
      path,
      bind(anchor) {
        const rows = createRows(anchor, blueprint);
        return (item) => rows.show(repeaters[name]!(read(item), item));
      },
    });
  }

  content.childNodes.forEach((root, place) => visit(root, [place]));
  return { content, slots };
}

export function compile(template: HTMLTemplateElement, context: Context): Blueprint {
  const content = template.content.cloneNode(true) as DocumentFragment;
  // Between rows that are blocks, spaces would only be more nodes to make.
  if (template.parentElement!.matches("[data-layout],ul,ol,dl,table,tbody")) {
    for (const root of Array.from(content.childNodes)) if (root.nodeValue?.trim() === "") root.remove();
  }
  if (!content.firstChild) throw new Error("its <template> is empty");
  return compileContent(content, context);
}
