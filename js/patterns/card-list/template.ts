// Reads a template once, into a blueprint from which rows are made.

import type { Context } from "./context.ts";
import { attributeFields, htmlField, isTrue, textField, valueField } from "./fields.ts";
import { isRecord, valuesOf } from "./path.ts";
import { showRows, type Blueprint, type Field } from "./rows.ts";
import { activeElements } from "./safety.ts";

/** Each of these shows its element once for every entry of a new array. */
export const repeaters: Record<string, (value: unknown, item: unknown) => unknown[]> = {
  "data-field-each": (value) =>
    Array.isArray(value)
      ? [...value]
      : isRecord(value)
        ? valuesOf(value)
        : value || value === 0
          ? [value]
          : [],
  "data-field-if": (value, item) => (isTrue(value, item) ? [item] : []),
  "data-field-unless": (value, item) => (isTrue(value, item) ? [] : [item]),
};

function fieldsOf(element: Element, context: Context): Field[] {
  const [text, html, attributes] = ["data-field", "data-field-html", "data-field-attr"].map(
    (name) => element.getAttribute(name),
  );
  const fields = attributes ? attributeFields(element, attributes, context) : [];
  if (html) fields.push(htmlField(context.read(html), context));
  else if (text) fields.push(textField(context.read(text)));
  const valueName =
    element.hasAttribute("data-format") && { data: "value", time: "datetime" }[element.localName];
  if (text && valueName && !attributes?.includes(`${valueName}:`))
    fields.push(valueField(context.read(text), valueName));
  if (fields[0] && element.matches(activeElements)) {
    context.report(`refused to put data in <${element.localName}>, where it could run as code.`);
    return [];
  }
  if (html || text) element.replaceChildren();
  return fields;
}

function compileContent(content: DocumentFragment, context: Context): Blueprint {
  const slots: Blueprint["slots"] = [];

  function visit(node: ChildNode, path: number[]): void {
    if (!(node instanceof Element)) return;
    const name = Object.keys(repeaters).find((candidate) => node.hasAttribute(candidate));
    if (!name) {
      const fields = fieldsOf(node, context);
      // Children first, so that a select has its options before its value.
      node.childNodes.forEach((child, place) => visit(child, [...path, place]));
      for (const field of fields) slots.push({ path, field });
      return;
    }
    const read = context.read(node.getAttribute(name)!, name !== "data-field-each");
    const inner = content.cloneNode() as DocumentFragment;
    node.removeAttribute(name);
    node.replaceWith(document.createComment(""));
    inner.append(node);
    const blueprint = compileContent(inner, context);
    const field: Field<unknown[]> = {
      read: (item) => repeaters[name]!(read(item), item),
      write: (anchor, entries) =>
        showRows(
          anchor,
          blueprint,
          entries,
          name === "data-field-each" ? context.keyOf() : undefined,
        ),
    };
    slots.push({ path, field });
  }

  content.childNodes.forEach((root, place) => visit(root, [place]));
  const roots = [...content.childNodes];
  return { roots, slots, hasAnchor: roots.some((root) => root instanceof Comment) };
}

/** A copy of what a template holds. One that a framework built has that as its children. */
export function contentOf(template: HTMLTemplateElement): DocumentFragment {
  const content = template.content.cloneNode(true) as DocumentFragment;
  content.append(
    ...Array.from(template.childNodes, (child) => content.ownerDocument.importNode(child, true)),
  );
  return content;
}

export function compile(template: HTMLTemplateElement, context: Context): Blueprint {
  const content = contentOf(template);
  // Between rows that are blocks, spaces would only be more nodes to make.
  if (template.parentElement!.matches("[data-layout],ul,ol,dl,table,tbody")) {
    for (const root of Array.from(content.childNodes))
      if (root.nodeValue?.trim() === "") root.remove();
  }
  if (!content.firstChild) throw new Error("its <template> is empty");
  return compileContent(content, context);
}
