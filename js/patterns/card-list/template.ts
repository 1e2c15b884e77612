// Reads a template once, into a blueprint from which rows are made.

import { attributeFields, formattedAttribute, parsePairs } from "./attributes.ts";
import type { Context } from "./context.ts";
import { formatField, htmlField, isTrue, textField, valueField } from "./fields.ts";
import { asCondition, asWritten, isRecord, valuesOf, type Reader } from "./path.ts";
import { showRows, type Blueprint, type Field } from "./rows.ts";
import { activeElements } from "./safety.ts";

/** Gives a new array, with one entry for each time that its element is to be shown. */
type Repeater = (value: unknown, item: unknown) => unknown[];

function entriesOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return [...value];
  if (isRecord(value)) return valuesOf(value);
  return value || value === 0 ? [value] : [];
}

/** A condition is a repeater too: it shows its element once, or not at all. */
export const repeaters: Record<string, Repeater> = {
  "data-field-each": entriesOf,
  "data-field-if": (value, item) => (isTrue(value, item) ? [item] : []),
  "data-field-unless": (value, item) => (isTrue(value, item) ? [] : [item]),
};

function textReader(element: Element, path: string, context: Context): Reader {
  const read = context.read(path);
  // What a format can't show must stay as the file has it.
  return element.hasAttribute("data-format") ? asWritten(path, read) : read;
}

/** A <data> or a <time> that is to be formatted needs the value in its attribute too. */
function formatFields(element: Element, context: Context): Field[] {
  const name = formattedAttribute(element);
  if (!name) return [];
  const pairs = parsePairs(element.getAttribute("data-field-attr") ?? "");
  const bound = pairs.find(([other]) => other === name)?.[1];
  const path = bound ?? element.getAttribute("data-field");
  if (!path) return [];
  const format = formatField(path, element.getAttribute("data-format") ?? "", context);
  return bound ? [format] : [valueField(path, context.read(path), name), format];
}

function fieldsOf(element: Element, context: Context): Field[] {
  const text = element.getAttribute("data-field");
  const html = element.getAttribute("data-field-html");
  const attributes = element.getAttribute("data-field-attr");
  const fields = attributes ? attributeFields(element, attributes, context) : [];
  if (html) fields.push(htmlField(context.read(html), context));
  else if (text) fields.push(textField(textReader(element, text, context)));
  fields.push(...formatFields(element, context));
  if (fields[0] && element.matches(activeElements)) {
    context.report(`refused to put data in <${element.localName}>, where it could run as code.`);
    return [];
  }
  if (html || text) element.replaceChildren();
  return fields;
}

/** If the element is a repeater, swaps it for an anchor, and returns the field that makes its rows there. */
function repeaterField(element: Element, context: Context): Field<unknown[]> | undefined {
  for (const [name, repeat] of Object.entries(repeaters)) {
    const path = element.getAttribute(name);
    if (path === null) continue;
    const isEach = name === "data-field-each";
    const read = isEach ? context.read(path) : asCondition(path, context.read(path, true));
    // The element stays in the template's own document, where pictures don't load.
    const inner = element.ownerDocument.createDocumentFragment();
    element.removeAttribute(name);
    element.replaceWith(document.createComment(""));
    inner.append(element);
    const blueprint = compileContent(inner, context);
    return {
      read: (item) => repeat(read(item), item),
      write: (anchor, entries) =>
        showRows(anchor, blueprint, entries, isEach ? context.keyOf() : undefined),
    };
  }
  return undefined;
}

function compileContent(content: DocumentFragment, context: Context): Blueprint {
  const slots: Blueprint["slots"] = [];

  function visit(node: ChildNode, path: number[]): void {
    if (!(node instanceof Element)) return;
    const repeater = repeaterField(node, context);
    if (repeater) {
      slots.push({ path, field: repeater });
      return;
    }
    const fields = fieldsOf(node, context);
    // Children come first, so that a select has its options before its value.
    node.childNodes.forEach((child, place) => visit(child, [...path, place]));
    for (const field of fields) slots.push({ path, field });
  }

  content.childNodes.forEach((root, place) => visit(root, [place]));
  const roots = [...content.childNodes];
  return { roots, slots, hasAnchor: roots.some((root) => root instanceof Comment) };
}

/** A copy of what a template holds. A framework may have put that in its children, and not in its content. */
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
  if (template.parentElement?.matches("[data-layout],ul,ol,dl,table,tbody")) {
    for (const root of Array.from(content.childNodes))
      if (root.nodeValue?.trim() === "") root.remove();
  }
  if (!content.firstChild) throw new Error("its <template> is empty");
  return compileContent(content, context);
}
