// How a value gets into an element as its text, its HTML or its value.

import type { Context } from "./context.ts";
import { cellReader, compilePath, isSheetRow, type Reader } from "./path.ts";
import type { Field } from "./rows.ts";

/** A value as it is written in an attribute, where an array or an object is JSON. */
export function spell(value: unknown): string {
  if (value instanceof Date) return value.toJSON();
  if (typeof value === "object") return JSON.stringify(value);
  return (value as string | number | boolean).toString();
}

/** A value as a reader sees it, where an array is a list with commas. */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  return Array.isArray(value) ? value.map(toText).join(", ") : spell(value);
}

export function isTrue(value: unknown, item: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  if (!value) return false;
  // A spreadsheet has only text, in which FALSE and 0 are false too.
  return !(isSheetRow(item) && /^(false|0([.,]0+)?)$/i.test(value as string));
}

export const textField = (read: Reader): Field<string> => ({
  read: (item) => toText(read(item)),
  write(element, text, isFirst) {
    // To change a text node that is there is quicker than to make another.
    const node = !isFirst && text && element.firstChild;
    if (node && node instanceof Text && !node.nextSibling) node.data = text;
    else element.textContent = text;
  },
});

/** It reads nothing until the sanitizer has loaded, and so writes nothing. */
export function htmlField(read: Reader, context: Context): Field<string | undefined> {
  context.needSanitizer();
  return {
    read: (item) => context.sanitize && toText(read(item)),
    write(element, html) {
      if (context.sanitize && html !== undefined) element.replaceChildren(context.sanitize(html));
    },
  };
}

/** The value of a `<data>` or a `<time>`, for their own patterns to format. */
export function valueField(path: string, read: Reader, name: string): Field<string> {
  const cellOf = cellReader(path);
  return {
    read(item) {
      const text = toText(read(item));
      const cell = cellOf(item);
      if (!cell) return text;
      // A <data> must have a value, even where that is only text.
      return cell.value ?? (name === "value" ? text : "");
    },
    write: (element, text) =>
      text ? element.setAttribute(name, text) : element.removeAttribute(name),
  };
}

/** To a program “1.200” is 1.2, and to a German shop 1200. Few prices have three decimals. */
function isTwoWayPrice(value: unknown, context: Context): boolean {
  if (typeof value !== "string" || !/^-?[1-9]\d{0,2}\.\d{3}$/.test(value)) return false;
  if (!(1.5).toLocaleString(context.lang()).includes(",")) return false;
  context.report('shows a price such as "1.200" as written. Write it in the JSON with no quotes.');
  return true;
}

/** Keeps the format off what has no sure value, so that it shows as written. */
export function formatField(path: string, format: string, context: Context): Field<string> {
  const cellOf = cellReader(path);
  const priceOf = /currency/i.test(format) ? compilePath(path) : undefined;
  return {
    read(item) {
      const cell = cellOf(item);
      const isUnsure = cell
        ? cell.text && cell.value === undefined
        : isTwoWayPrice(priceOf?.(item), context);
      return isUnsure ? "text" : format;
    },
    write(element, text, isFirst) {
      if (!isFirst || text !== format) element.setAttribute("data-format", text);
    },
  };
}
