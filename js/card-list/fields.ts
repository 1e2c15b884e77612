// How a value gets into an element. Each binder writes only when its value has changed.

import type { Reader } from "./path.ts";
import type { Binder } from "./rows.ts";
import { isRefusedAttribute, isRefusedUrl } from "./safety.ts";
import type { Context } from "./template.ts";

const spell = (value: unknown): string => (value instanceof Date ? value.toJSON() : typeof value === "object" ? JSON.stringify(value) : (value as number | boolean).toString());

const toText = (value: unknown): string =>
  typeof value === "string" ? value : value === null || value === undefined ? "" : Array.isArray(value) ? value.map(toText).join(", ") : spell(value);

export const textBinder = (read: Reader): Binder => (element) => {
  let shown = "";
  return (item) => {
    const text = toText(read(item));
    if (text === shown) return;
    const node = shown && text && element.firstChild;
    if (node instanceof Text && !node.nextSibling) node.data = text;
    else element.textContent = text;
    shown = text;
  };
};

export function htmlBinder(read: Reader, context: Context): Binder {
  context.needSanitizer();
  return (element) => {
    let shown = "";
    return (item) => {
      const html = toText(read(item));
      if (html !== shown && context.sanitize) (element as Element).replaceChildren(context.sanitize((shown = html)));
    };
  };
}

/** Splits “href: url, title: name” into names and paths. */
export const parsePairs = (written: string): [name: string, path: string][] =>
  written.split(",").filter((pair) => pair.trim()).map((pair) => {
    const [name, ...path] = pair.split(":");
    return [name!.trim(), path.join(":")];
  });

export function attributeBinders(model: Element, written: string, { read, report }: Context): Binder[] {
  return parsePairs(written).flatMap(([name, path]): Binder[] => {
    if (isRefusedAttribute(name)) {
      report(`refused to bind "${name}". Use "name: path" with an attribute that can't run code.`);
      return [];
    }
    const readValue = read(path);
    const original = model.getAttribute(name);
    const isRefused = isRefusedUrl(model.localName, name);
    // For these, "false" is a value. For others, such as disabled, it means that the attribute is absent.
    const spellsFalse = /^(aria|data)-/i.test(name);

    function resolve(value: unknown): string | null {
      if (value === null || value === undefined) return original;
      if (value === false && !spellsFalse) return null;
      const text = spell(value);
      if (!isRefused?.(text)) return text;
      report(`refused a URL in "${name}" that could run as code.`);
      return original;
    }

    return [
      (element) => {
        let shown = original;
        return (item) => {
          const text = resolve(readValue(item));
          if (text === shown) return;
          shown = text;
          if (text === null) (element as Element).removeAttribute(name);
          else (element as Element).setAttribute(name, text);
        };
      },
    ];
  });
}
