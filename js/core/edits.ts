/** `true` is an empty attribute, `false` and `null` remove, and `undefined` gives back what the author wrote. */
type Value = string | number | boolean | null | undefined;

/** Changes to the author's elements that can be taken back. */
export interface Edits {
  set(this: void, element: HTMLElement, values: Record<string, Value>): void;
  /** The same, but only where the author has written nothing. */
  offer(this: void, element: HTMLElement, values: Record<string, Value>): void;
  /** Takes back the changes to one element, or to all. */
  undo(this: void, element?: HTMLElement): void;
}

type Read = (element: HTMLElement, name: string) => string | null;
type Write = (element: HTMLElement, name: string, value: string | null) => void;

function createEdits(read: Read, write: Write): Edits {
  /** For each name, the author's value and the one that we left there. */
  const records = new Map<HTMLElement, Record<string, [authors: string | null, left: string | null]>>();

  function set(element: HTMLElement, values: Record<string, Value>, givesWay?: boolean): void {
    const record = records.get(element) ?? {};
    records.set(element, record);
    for (const [name, value] of Object.entries(values)) {
      const current = read(element, name);
      // What we didn't leave there is the author's, also when it came later.
      const authors = record[name]?.[1] === current ? record[name][0] : current;
      const isAuthors = value === undefined || (givesWay && authors !== null);
      const text = isAuthors ? authors : value === false || value === null ? null : value === true ? "" : `${value}`;
      if (text !== current) write(element, name, text);
      record[name] = [authors, read(element, name)];
    }
  }

  function undo(only?: HTMLElement): void {
    for (const element of only ? [only] : records.keys()) {
      for (const name in records.get(element)) set(element, { [name]: undefined });
      records.delete(element);
    }
  }

  return { set, undo, offer: (element, values) => set(element, values, true) };
}

export const attributeEdits = (): Edits =>
  createEdits(
    (element, name) => element.getAttribute(name),
    (element, name, value) => (value === null ? element.removeAttribute(name) : element.setAttribute(name, value)),
  );

/** A style attribute as the author spelt it, and as the browser does. */
const spellings = /* @__PURE__ */ new WeakMap<Element, [string | null, string]>();

/** Styles go through the CSSOM, which a strict content security policy allows. */
export const styleEdits = (): Edits =>
  createEdits(
    (element, name) => element.style.getPropertyValue(name) || null,
    (element, name, value) => {
      const { style } = element;
      const [authors, browsers] = spellings.get(element) ?? [element.getAttribute("style"), style.cssText];
      spellings.set(element, [authors, browsers]);
      style.setProperty(name, value);
      if (style.cssText !== browsers || element.getAttribute("style") === authors) return;
      if (browsers) element.setAttribute("style", authors!);
      else element.removeAttribute("style");
    },
  );
