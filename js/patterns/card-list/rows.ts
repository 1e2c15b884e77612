// Keeps a run of rows in step with an array, with the fewest changes to the DOM.

import { expectChanges } from "../../core/dom/bulk.ts";
import { longestRise } from "../../core/dom/sequence.ts";
import type { Reader } from "./path.ts";

/** One binding. It is written only when what it reads has changed. */
export interface Field<Value = unknown> {
  read(this: void, item: unknown): Value;
  write(this: void, node: Element, value: Value, isFirst: boolean): void;
}

export interface Blueprint {
  roots: ChildNode[];
  /** Each path is the index of a root, then of a child at each level down. */
  slots: { path: number[]; field: Field }[];
  /** A root is the anchor of an `if` or an `each`, and so has rows of its own. */
  hasAnchor: boolean;
}

interface Row {
  roots: ChildNode[];
  /** For each slot, its node and what was last written there. */
  nodes: ChildNode[];
  values: unknown[];
  key: unknown;
  /** Its index in the DOM, or -1 while it is new. */
  place: number;
  /** The next row with the same key, or with none. */
  twin: Row | undefined;
}

/** The rows that stand before each anchor. */
const rowsAt = /* @__PURE__ */ new WeakMap<Node, Row[]>();

const allNodes = ({ roots }: Row): ChildNode[] =>
  roots.flatMap((root) => [...(rowsAt.get(root) ?? []).flatMap(allNodes), root]);

// These run for each row, where an iterator would cost more than the work, so they use indexes and forEach.

function createRow(blueprint: Blueprint, key: unknown): Row {
  const roots = blueprint.roots.map((root) => document.importNode(root, true));
  const nodes = blueprint.slots.map(({ path }) => {
    let node = roots[path[0]!]!;
    for (let depth = 1; depth < path.length; depth++) {
      node = node.firstChild!;
      for (let skips = path[depth]!; skips > 0; skips--) node = node.nextSibling!;
    }
    return node;
  });
  return { roots, nodes, values: [], key, place: -1, twin: undefined };
}

function paint({ nodes, values, place }: Row, { slots }: Blueprint, item: unknown): void {
  for (let slot = 0; slot < slots.length; slot++) {
    const { field } = slots[slot]!;
    const value = field.read(item);
    if (value !== values[slot])
      field.write(nodes[slot] as Element, (values[slot] = value), place < 0);
  }
}

/** The nodes of each row before an anchor. */
export const nodesOfRows = (anchor: Node): ChildNode[][] =>
  (rowsAt.get(anchor) ?? []).map(allNodes);

/** Moves to a new anchor those rows that the page has taken out whole. It forgets the others, which are now the author's. */
export function recoverRows(from: ChildNode, to: ChildNode): void {
  const rows = (rowsAt.get(from) ?? []).filter((row) =>
    allNodes(row).every((node) => !node.parentNode),
  );
  for (const row of rows) to.before(...allNodes(row));
  rowsAt.set(to, rows);
}

/** Makes the rows before `anchor` show these items. */
export function showRows(
  anchor: ChildNode,
  blueprint: Blueprint,
  items: unknown[],
  keyOf?: Reader,
): void {
  const parent = anchor.parentNode!;
  const nodesOf = (row: Row): ChildNode[] => (blueprint.hasAnchor ? allNodes(row) : row.roots);
  const spare = new Map<unknown, Row | undefined>();
  rowsAt
    .get(anchor)
    ?.toReversed()
    .forEach((row) => {
      // A row that the page has taken out is made anew.
      if (row.roots.some((root) => root.parentNode !== parent))
        return nodesOf(row).forEach((node) => node.parentNode === parent && node.remove());
      row.twin = spare.get(row.key);
      spare.set(row.key, row);
    });

  let lastPlace = -1;
  let isInOrder = true;
  let reused = 0;
  const rows = items.map((item) => {
    const key = keyOf?.(item);
    const row = spare.get(key);
    if (!row) return createRow(blueprint, key);
    spare.set(key, row.twin);
    isInOrder &&= row.place > lastPlace;
    lastPlace = row.place;
    reused++;
    return row;
  });
  expectChanges(rows.length + (rowsAt.get(anchor)?.length ?? 0) - (isInOrder ? reused * 2 : 0));
  spare.forEach((first) => {
    for (let row = first; row; row = row.twin) nodesOf(row).forEach((node) => node.remove());
  });
  rowsAt.set(anchor, rows);

  const rise = isInOrder ? undefined : longestRise(rows.map(({ place }) => place));
  // The longest run that is in order stays still, and so does the anchor after it.
  const stays = rows
    .map(({ place }, index) => place >= 0 && rise?.has(index) !== false)
    .concat(true);
  rows.forEach((row, place) => {
    // An anchor needs a parent for its rows.
    if (row.place < 0 && blueprint.hasAnchor)
      document.createDocumentFragment().append(...row.roots);
    paint(row, blueprint, items[place]);
  });

  // From first to last, as a parser would: a select takes its first option, and pictures load from the top.
  let nextStaying = -1;
  let next = anchor;
  rows.forEach((row, place) => {
    if (!stays[place]) {
      if (nextStaying < place) {
        nextStaying = stays.indexOf(true, place);
        next = nextStaying < rows.length ? nodesOf(rows[nextStaying]!)[0]! : anchor;
      }
      const move = row.place >= 0 && "moveBefore" in parent ? "moveBefore" : "insertBefore";
      nodesOf(row).forEach((node) => parent[move](node, next));
    }
    row.place = place;
  });
}
