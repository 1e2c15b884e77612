/** `true` is an empty attribute, `false` and `null` remove, and `undefined` gives back what the author wrote. */
type Value = string | number | boolean | null | undefined;

/** Changes to the author's nodes that can be taken back. */
export interface Edits<Target = HTMLElement> {
  set(this: void, target: Target, values: Record<string, Value>): void;
  /** The same, but only where the author has written nothing. */
  offer(this: void, target: Target, values: Record<string, Value>): void;
  /** What would be there without us. */
  original(this: void, target: Target, name: string): string | null;
  /** Whether something else has taken a change back, as a morph does. */
  isLost(this: void, target: Target): boolean;
  /** Takes back the changes to one node, or to all. */
  undo(this: void, target?: Target): void;
}

export function createEdits<Target>(
  read: (target: Target, name: string) => string | null,
  write: (target: Target, name: string, value: string | null) => void,
): Edits<Target> {
  /** For each name, the author's value and the one that we left there. */
  const records = new Map<Target, Record<string, [authors: string | null, left: string | null]>>();

  function original(target: Target, name: string): string | null {
    const current = read(target, name);
    const [authors, left] = records.get(target)?.[name] ?? [];
    // What we didn't leave there is the author's, also when it came later.
    return left === current ? authors! : current;
  }

  function set(target: Target, values: Record<string, Value>, givesWay?: boolean): void {
    const record = records.get(target) ?? {};
    records.set(target, record);
    for (const [name, value] of Object.entries(values)) {
      const authors = original(target, name);
      const isAuthors = value === undefined || (givesWay && authors !== null);
      const text = isAuthors
        ? authors
        : value === false || value === null
          ? null
          : value === true
            ? ""
            : `${value}`;
      if (text !== read(target, name)) write(target, name, text);
      record[name] = [authors, read(target, name)];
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
        ([name, [authors, left]]) => left !== authors && read(target, name) === authors,
      ),
  };
}

export const attributeEdits = (): Edits =>
  createEdits(
    (element, name) => element.getAttribute(name),
    (element, name, value) =>
      value === null ? element.removeAttribute(name) : element.setAttribute(name, value),
  );
