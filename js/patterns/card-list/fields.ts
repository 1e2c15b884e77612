// How a value gets into an element.

import type { Context } from "./context.ts";
import { isSheetRow, keysOf, type Reader } from "./path.ts";
import type { Field } from "./rows.ts";
import { isRefusedAttribute, isRefusedUrl } from "./safety.ts";

const spell = (value: unknown): string =>
  value instanceof Date
    ? value.toJSON()
    : typeof value === "object"
      ? JSON.stringify(value)
      : (value as number).toString();

const toText = (value: unknown): string =>
  typeof value === "string"
    ? value
    : value === null || value === undefined
      ? ""
      : Array.isArray(value)
        ? value.map(toText).join(", ")
        : spell(value);

/** A spreadsheet has only text, in which FALSE and 0 are false too. */
export const isTrue = (value: unknown, item: unknown): boolean =>
  Array.isArray(value)
    ? value.length > 0
    : Boolean(value) && !(isSheetRow(item) && /^(false|0([.,]0+)?)$/i.test(value as string));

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

/** Splits “href: url, title: name” into names and values. A comma in brackets, or in text with fields in it, stays. */
export function parsePairs(written: string): [name: string, value: string][] {
  const pairs: string[] = [];
  for (const piece of written.split(",")) {
    const last = pairs.at(-1) ?? "";
    const goesOn =
      /\[[^\]]*$|\{[^}]*$/.test(last) || (last.includes("{") && !/^\s*[\w-]+\s*:/.test(piece));
    if (goesOn) pairs.push(`${pairs.pop()},${piece}`);
    else pairs.push(piece);
  }
  return pairs
    .filter((pair) => pair.trim())
    .map((pair) => {
      const [name, ...value] = pair.split(":");
      return [name!.trim(), value.join(":")];
    });
}

/** Text and paths by turns, for a value such as “/mugs/{slug}/”. Undefined for a plain path. */
export const splitText = (written: string): string[] | undefined =>
  written.includes("{") && !keysOf(written) ? written.trim().split(/\{([^{}]+)\}/) : undefined;

/** The text is missing if one of its fields is. In a URL each is encoded, and none may be a step up the path. */
function textReader(pieces: string[], isUrl: boolean, context: Context): Reader {
  const readers = pieces.map((piece, place) => (place % 2 ? context.read(piece) : () => piece));
  return (item) => {
    const values = readers.map((read) => read(item));
    const isMissing = values.some(
      (value, place) =>
        value === null ||
        value === undefined ||
        (isUrl && place % 2 === 1 && /^\.\.?$/.test(toText(value))),
    );
    return isMissing
      ? undefined
      : values
          .map((value, place) =>
            isUrl && place % 2
              ? encodeURIComponent(toText(value).replace(/\p{Cs}/gu, "\uFFFD"))
              : toText(value),
          )
          .join("");
  };
}

/** Once the reader has used a field, its attribute no longer says what it shows. */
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
  const original = model.getAttribute(name);
  const isRefused = isRefusedUrl(model.localName, name);
  // For these, "false" is a value. For others it means that the attribute is absent.
  const spellsFalse = /^(aria-|data-|draggable|spellcheck|contenteditable)/i.test(name);
  const isSwitch = /^(checked|disabled|hidden|inert|open|readonly|required|selected)$/i.test(name);
  const isLive =
    model.matches("input,option,select,textarea") && /^(value|checked|selected)$/.test(name);
  return {
    read(item) {
      const value = read(item);
      if (value === null || value === undefined) return original;
      if (isSwitch ? !isTrue(value, item) : value === false && !spellsFalse) return null;
      const text = spell(value);
      if (!isRefused?.(text)) return text;
      report(`refused a URL in "${name}" that could run as code.`);
      return original;
    },
    write(element, text) {
      if (text === null) element.removeAttribute(name);
      else element.setAttribute(name, text);
      const state = isSwitch ? text !== null : text;
      if (isLive && state !== null) setState(element, name, state);
    },
  };
}

/** The value of a `<data>` or a `<time>`, for their own patterns to format. */
export const valueField = (read: Reader, name: string): Field<string> => ({
  read: (item) => toText(read(item)),
  write: (element, text) =>
    text ? element.setAttribute(name, text) : element.removeAttribute(name),
});

export const attributeFields = (model: Element, written: string, context: Context): Field[] =>
  parsePairs(written).flatMap(([name, path]) => {
    const pieces = splitText(path);
    const isUrl = /^(href|src|srcset|poster|cite|(form)?action)$/i.test(name);
    if (!isRefusedAttribute(name))
      return attributeField(
        model,
        name,
        pieces ? textReader(pieces, isUrl, context) : context.read(path),
        context,
      );
    context.report(
      `refused to bind "${name}". Use "name: path" with an attribute that can't run code.`,
    );
    return [];
  });
