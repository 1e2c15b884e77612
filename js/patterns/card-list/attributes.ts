// How values get into an element's attributes, by data-field-attr.

import type { Context } from "./context.ts";
import { isTrue, spell, toText } from "./fields.ts";
import { asCondition, asValue, asWritten, keysOf, type Reader } from "./path.ts";
import type { Field } from "./rows.ts";
import { isRefusedAttribute, isRefusedUrl } from "./safety.ts";

const urlAttribute = /^(href|src|srcset|poster|cite|(form)?action)$/i;

const switchAttribute = /^(checked|disabled|hidden|inert|open|readonly|required|selected)$/i;

/** The attribute that a `<data>` or a `<time>` puts into words, if it has a format. */
export const formattedAttribute = (element: Element): string | undefined =>
  element.hasAttribute("data-format")
    ? { data: "value", time: "datetime" }[element.localName]
    : undefined;

/** Whether the comma between these two is part of a value: inside brackets, or in text that has fields. */
function continues(before: string, after: string): boolean {
  const isInBrackets = /\[[^\]]*$|\{[^}]*$/.test(before);
  const startsPair = /^\s*[\w-]+\s*:/.test(after);
  return isInBrackets || (before.includes("{") && !startsPair);
}

/** Splits “href: url, title: name” into names and values. */
export function parsePairs(written: string): [name: string, value: string][] {
  const pairs: string[] = [];
  for (const piece of written.split(",")) {
    if (continues(pairs.at(-1) ?? "", piece)) pairs.push(`${pairs.pop()},${piece}`);
    else pairs.push(piece);
  }
  return pairs
    .filter((pair) => pair.trim())
    .map((pair) => {
      const [name = "", ...value] = pair.split(":");
      return [name.trim(), value.join(":")];
    });
}

/** Splits a value such as “/mugs/{slug}/” into text and paths, by turns. Undefined for a plain path. */
export const splitText = (written: string): string[] | undefined =>
  written.includes("{") && !keysOf(written) ? written.trim().split(/\{([^{}]+)\}/) : undefined;

const isPathAt = (place: number): boolean => place % 2 === 1;

/** The paths that an attribute's value reads. */
export const pathsIn = (written: string): string[] =>
  splitText(written)?.filter((_, place) => isPathAt(place)) ?? [written];

/** Whether an attribute takes its fields as the file has them. A `datetime` is of no use so. */
export const takesText = (name: string, value: string): boolean =>
  urlAttribute.test(name) || (name !== "datetime" && splitText(value) !== undefined);

/** The fields without which a URL leads nowhere. One in its query, or right after another, may be empty. */
export function neededPaths(name: string, value: string): string[] {
  const pieces = urlAttribute.test(name) ? (splitText(value) ?? []) : [];
  return pieces.filter((_, place) => {
    const isOptional =
      /[?#]/.test(pieces.slice(0, place).join("")) || (place > 1 && !pieces[place - 1]);
    return isPathAt(place) && !isOptional;
  });
}

export const describeEmpty = (name: string, path: string): string =>
  `has an item whose "${path.trim()}" is empty, so its ${name} is left out.`;

/** Reads one field of a text. In a URL it is encoded, and counts as missing if it would step up the path. */
function pieceReader(read: Reader, isUrl: boolean): (item: unknown) => string | undefined {
  return (item) => {
    const value = read(item);
    if (value === null || value === undefined) return undefined;
    const text = toText(value);
    if (!isUrl) return text;
    if (text === "." || text === "..") return undefined;
    // encodeURIComponent() throws on half of a surrogate pair.
    return encodeURIComponent(text.replace(/\p{Cs}/gu, "\uFFFD"));
  };
}

function fieldReader(name: string, value: string, path: string, context: Context): Reader {
  const read = context.read(path);
  if (switchAttribute.test(name)) return asCondition(path, read);
  if (!takesText(name, value)) return read;
  const readText = asWritten(path, read);
  const isNeeded = neededPaths(name, value).includes(path);
  // An empty URL is the page's own, so it counts as missing.
  const isWholeUrl = path === value;
  return (item) => {
    const text = readText(item);
    if (text !== "" || !(isNeeded || isWholeUrl)) return text;
    if (isNeeded) context.report(describeEmpty(name, path));
    return undefined;
  };
}

/** Reads a path, or text that has fields in it. The whole is missing if one of its fields is. */
function valueReader(name: string, value: string, context: Context): Reader {
  const pieces = splitText(value);
  if (!pieces) return fieldReader(name, value, value, context);
  const isUrl = urlAttribute.test(name);
  const readers = pieces.map((piece, place) =>
    isPathAt(place) ? pieceReader(fieldReader(name, value, piece, context), isUrl) : () => piece,
  );
  return (item) => {
    const texts = readers.map((read) => read(item));
    return texts.includes(undefined) ? undefined : texts.join("");
  };
}

/** Once the reader has used a form field, it no longer follows its attribute. So its property is set too. */
function setState(element: Element, name: string, state: string | boolean): void {
  if (element.localName === "select")
    for (const option of element.querySelectorAll("option"))
      option.toggleAttribute("selected", option.value === state);
  if (Reflect.get(element, name) !== state) Reflect.set(element, name, state);
}

function attributeField(
  model: Element,
  name: string,
  read: Reader,
  { report }: Context,
): Field<string | null> {
  // The template's own value stands in where an item has none.
  const original = model.getAttribute(name);
  const isRefused = isRefusedUrl(model.localName, name);
  // For these, "false" is a value. For others it means that the attribute is absent.
  const spellsFalse = /^(aria-|data-|draggable|spellcheck|contenteditable)/i.test(name);
  const isSwitch = switchAttribute.test(name);
  const hasState =
    model.matches("input,option,select,textarea") && /^(value|checked|selected)$/.test(name);
  return {
    read(item) {
      const value = read(item);
      if (value === null || value === undefined) return original;
      const isOff = isSwitch ? !isTrue(value, item) : value === false && !spellsFalse;
      if (isOff) return null;
      const text = spell(value);
      if (!isRefused?.(text)) return text;
      report(`refused a URL in "${name}" that could run as code.`);
      return original;
    },
    write(element, text) {
      if (text === null) element.removeAttribute(name);
      else element.setAttribute(name, text);
      const state = isSwitch ? text !== null : text;
      if (hasState && state !== null) setState(element, name, state);
    },
  };
}

export function attributeFields(model: Element, written: string, context: Context): Field[] {
  return parsePairs(written).flatMap(([name, value]) => {
    if (isRefusedAttribute(name)) {
      context.report(
        `refused to bind "${name}". Use "name: path" with an attribute that can't run code.`,
      );
      return [];
    }
    const read = valueReader(name, value, context);
    const isFormatted = name === formattedAttribute(model);
    return attributeField(model, name, isFormatted ? asValue(value, read) : read, context);
  });
}
