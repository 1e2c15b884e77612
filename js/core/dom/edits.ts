import { attributeText } from "./elements.ts";

/**
 * `true` is an empty attribute, `false` and `null` remove, and `undefined` gives back
 * what the author wrote.
 */
type Value = string | number | boolean | null | undefined;

/**
 * Changes to the author's nodes that can be taken back. `Read` is what a node gives: an attribute
 * may be null, but text never is.
 */
export interface Edits<Target = HTMLElement, Read = string | null> {
  set(this: void, target: Target, values: Record<string, Value>): void;
  /** Like `set`, but only where the author has written nothing. */
  offer(this: void, target: Target, values: Record<string, Value>): void;
  /** The value as the author wrote it, without our changes. */
  original(this: void, target: Target, name: string): Read;
  /** Whether something else has taken a change back, as a morph does. */
  isLost(this: void, target: Target): boolean;
  /** Takes back the changes to one node, or to all. */
  undo(this: void, target?: Target): void;
}

export function createEdits<Target, Read extends string | null>(
  read: (target: Target, name: string) => Read,
  write: (target: Target, name: string, value: string | null) => void,
): Edits<Target, Read> {
  /** For each name, the author's value and the one that we left there. */
  const records = new Map<Target, Record<string, { authors: Read; ours: Read }>>();

  function original(target: Target, name: string): Read {
    const current = read(target, name);
    const edit = records.get(target)?.[name];
    // A value that differs from ours was written by the author since, and is the new original.
    return edit && edit.ours === current ? edit.authors : current;
  }

  function set(target: Target, values: Record<string, Value>, givesWay?: boolean): void {
    const record = records.get(target) ?? {};
    records.set(target, record);
    for (const [name, value] of Object.entries(values)) {
      const authors = original(target, name);
      const isAuthors = value === undefined || (givesWay && authors !== null);
      const text = isAuthors ? authors : attributeText(value);
      if (text !== read(target, name)) write(target, name, text);
      record[name] = { authors, ours: read(target, name) };
    }
  }

  function undo(only?: Target): void {
    for (const target of only ? [only] : records.keys()) {
      for (const name in records.get(target)) set(target, { [name]: undefined });
      records.delete(target);
    }
  }

  return {
    set,
    undo,
    original,
    offer: (target, values) => set(target, values, true),
    isLost: (target) =>
      Object.entries(records.get(target) ?? {}).some(
        ([name, { authors, ours }]) => ours !== authors && read(target, name) === authors,
      ),
  };
}

export const attributeEdits = (): Edits =>
  createEdits(
    (element, name) => element.getAttribute(name),
    (element, name, value) =>
      value === null ? element.removeAttribute(name) : element.setAttribute(name, value),
  );
