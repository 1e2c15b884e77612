// How a value gets into an element.

import type { Context } from "./context.ts";
import type { Reader } from "./path.ts";
import type { Field } from "./rows.ts";
import { isRefusedAttribute, isRefusedUrl } from "./safety.ts";

const spell = (value: unknown): string => (value instanceof Date ? value.toJSON() : typeof value === "object" ? JSON.stringify(value) : (value as number).toString());

const toText = (value: unknown): string =>
  typeof value === "string" ? value : value === null || value === undefined ? "" : Array.isArray(value) ? value.map(toText).join(", ") : spell(value);

export const textField = (read: Reader): Field<string> => ({
  read: (item) => toText(read(item)),
  write(element, text, isFirst) {
    const node = !isFirst && text && element.firstChild;
    if (node && node instanceof Text && !node.nextSibling) node.data = text;
    else element.textContent = text;
  },
});

export function htmlField(read: Reader, context: Context): Field<string | undefined> {
  context.needSanitizer();
  return {
    read: (item) => context.sanitize && toText(read(item)),
    write: (element, html) => element.replaceChildren(context.sanitize!(html!)),
  };
}

/** Splits “href: url, title: name” into names and paths. */
export const parsePairs = (written: string): [name: string, path: string][] =>
  written.split(",").filter((pair) => pair.trim()).map((pair) => {
    const [name, ...path] = pair.split(":");
    return [name!.trim(), path.join(":")];
  });

function attributeField(model: Element, name: string, read: Reader, { report }: Context): Field<string | null> {
  const original = model.getAttribute(name);
  const isRefused = isRefusedUrl(model.localName, name);
  // For these, "false" is a value. For others it means that the attribute is absent.
  const spellsFalse = /^(aria-|data-|draggable|spellcheck|contenteditable)/i.test(name);
  const isSwitch = /^(checked|disabled|hidden|inert|open|readonly|required|selected)$/i.test(name);
  // Once the reader has used a field, its attribute no longer says what it shows.
  const isLive = model.matches("input,option,textarea") && /^(value|checked|selected)$/.test(name);
  return {
    read(item) {
      const value = read(item);
      if (value === null || value === undefined) return original;
      if (isSwitch ? !value : value === false && !spellsFalse) return null;
      const text = spell(value);
      if (!isRefused?.(text)) return text;
      report(`refused a URL in "${name}" that could run as code.`);
      return original;
    },
    write(element, text) {
      if (text === null) element.removeAttribute(name);
      else element.setAttribute(name, text);
      const state = isSwitch ? text !== null : text;
      if (isLive && state !== null && Reflect.get(element, name) !== state) Reflect.set(element, name, state);
    },
  };
}

export const attributeFields = (model: Element, written: string, context: Context): Field[] =>
  parsePairs(written).flatMap(([name, path]) => {
    if (!isRefusedAttribute(name)) return attributeField(model, name, context.read(path), context);
    context.report(`refused to bind "${name}". Use "name: path" with an attribute that can't run code.`);
    return [];
  });
