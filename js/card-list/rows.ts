// Keeps a run of rows in step with an array, with the fewest changes to the DOM.

import type { Reader } from "./path.ts";
import { longestRise } from "./sequence.ts";

type Painter = (item: unknown) => void;

/** Takes a node of a new row, and returns the function that shows an item in it. */
export type Binder = (node: ChildNode) => Painter;

export interface Blueprint {
  content: DocumentFragment;
  /** Each path is a list of child indexes, from `content` down. */
  slots: { path: number[]; bind: Binder }[];
}

interface Row {
  roots: ChildNode[];
  painters: Painter[];
  key: unknown;
  /** Its index in the DOM, or -1 while it is new. */
  place: number;
  /** The next row with the same key, or with none. */
  twin?: Row | undefined;
}

export interface Rows {
  show(this: void, items: unknown[], keyOf?: Reader): void;
}

/** The rows before each anchor. A row's root may itself be the anchor of an `if` or an `each`. */
const rowsAt = /* @__PURE__ */ new WeakMap<Node, Row[]>();

const nodesOf = ({ roots }: Row): ChildNode[] =>
  roots.some((root) => root instanceof Comment) ? roots.flatMap((root) => [...(rowsAt.get(root) ?? []).flatMap(nodesOf), root]) : roots;

function createRow({ content, slots }: Blueprint, key: unknown): Row {
  const roots: ChildNode[] = [];
  for (let root = content.firstChild; root; root = root.nextSibling) roots.push(document.importNode(root, true));
  const painters = slots.map(({ path, bind }) => {
    let node = roots[path[0]!]!;
    for (let depth = 1; depth < path.length; depth++) {
      node = node.firstChild!;
      for (let skipped = 0; skipped < path[depth]!; skipped++) node = node.nextSibling!;
    }
    return bind(node);
  });
  return { roots, painters, key, place: -1 };
}

/** The rows stand before `anchor`. */
export function createRows(anchor: ChildNode, blueprint: Blueprint): Rows {
  function show(items: unknown[], keyOf?: Reader): void {
    const old = rowsAt.get(anchor) ?? [];
    const spare = new Map<unknown, Row | undefined>();
    for (const row of old.toReversed()) {
      row.twin = spare.get(row.key);
      spare.set(row.key, row);
    }

    const rows = items.map((item) => {
      const key = keyOf?.(item);
      const row = spare.get(key);
      if (row) spare.set(key, row.twin);
      return row ?? createRow(blueprint, key);
    });
    for (let row of spare.values()) for (; row; row = row.twin) for (const node of nodesOf(row)) node.remove();
    rowsAt.set(anchor, rows);
    arrange(rows, items);
  }

  /** From the last row to the first. New rows go in together, and the longest run that is in order stays still. */
  function arrange(rows: Row[], items: unknown[]): void {
    const parent = anchor.parentNode!;
    const staying = longestRise(rows.map(({ place }) => place));
    let next: Node = anchor;
    let fresh: DocumentFragment | undefined;

    function flush(): void {
      const first = fresh?.firstChild;
      if (!first) return;
      parent.insertBefore(fresh!, next);
      next = first;
    }

    for (let place = rows.length - 1; place >= 0; place--) {
      const row = rows[place]!;
      const isNew = row.place < 0;
      if (isNew) (fresh ??= new DocumentFragment()).prepend(...row.roots);
      for (const paint of row.painters) paint(items[place]);
      row.place = place;
      if (isNew) continue;
      flush();
      const nodes = nodesOf(row);
      if (!staying.has(place)) for (const node of nodes) (parent.moveBefore ?? parent.insertBefore).call(parent, node, next);
      next = nodes[0]!;
    }
    flush();
  }

  return { show };
}
