// Keeps a run of rows in step with an array, with the fewest changes to the DOM.

import { expectChanges } from "../../core/dom/bulk.ts";
import { longestRise } from "../../core/values/sequence.ts";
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
  /** Whether one of the roots is the anchor of an `if` or an `each`, and so has rows of its own. */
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

/** An anchor is a comment that marks where rows go. These are the rows that stand before each. */
const rowsAt = /* @__PURE__ */ new WeakMap<Node, Row[]>();

const rootsOf = ({ roots }: Row): ChildNode[] => roots;

/** Its roots, and the nodes of the rows that stand before any anchors among them. */
const allNodes = ({ roots }: Row): ChildNode[] =>
  roots.flatMap((root) => [...(rowsAt.get(root) ?? []).flatMap(allNodes), root]);

// From here on, code runs for each row. An iterator would cost more than the work, so it uses indexes and forEach.

/** A copy has the same shape as the blueprint, so every step of the path exists. */
function nodeAt(roots: ChildNode[], path: number[]): ChildNode {
  let node = roots[path[0]!]!;
  for (let depth = 1; depth < path.length; depth++) {
    node = node.firstChild!;
    for (let skips = path[depth]!; skips > 0; skips--) node = node.nextSibling!;
  }
  return node;
}

function createRow(blueprint: Blueprint, key: unknown): Row {
  const roots = blueprint.roots.map((root) => document.importNode(root, true));
  const nodes = blueprint.slots.map(({ path }) => nodeAt(roots, path));
  return { roots, nodes, values: [], key, place: -1, twin: undefined };
}

function paint({ nodes, values, place }: Row, { slots }: Blueprint, item: unknown): void {
  slots.forEach(({ field }, slot) => {
    const value = field.read(item);
    if (value === values[slot]) return;
    values[slot] = value;
    field.write(nodes[slot] as Element, value, place < 0);
  });
}

/** The nodes of each row before an anchor. */
export const nodesOfRows = (anchor: Node): ChildNode[][] =>
  (rowsAt.get(anchor) ?? []).map(allNodes);

/** Removes the first rows, so that those after them keep their nodes even if they have no keys. */
export function dropRows(anchor: Node, count: number): void {
  const dropped = rowsAt.get(anchor)?.splice(0, count) ?? [];
  for (const node of dropped.flatMap(allNodes)) node.remove();
}

/** Moves to a new anchor those rows that the page has taken out whole. It forgets the others, which are now the author's. */
export function recoverRows(from: ChildNode, to: ChildNode): void {
  const rows = (rowsAt.get(from) ?? []).filter((row) =>
    allNodes(row).every((node) => !node.parentNode),
  );
  for (const row of rows) to.before(...allNodes(row));
  rowsAt.set(to, rows);
}

/** The run of rows that is being changed. */
interface Run {
  anchor: ChildNode;
  parent: ParentNode;
  nodesOf(this: void, row: Row): ChildNode[];
}

/** The rows that are there now, by key. Each leads through `twin` to the others with its key. */
type Spares = Map<unknown, Row | undefined>;

function collectSpares(old: Row[], { parent, nodesOf }: Run): Spares {
  const spares: Spares = new Map();
  old.toReversed().forEach((row) => {
    if (row.roots.every((root) => root.parentNode === parent)) {
      row.twin = spares.get(row.key);
      spares.set(row.key, row);
      return;
    }
    // The page has taken out some of this row, so the rest goes too, and it is made anew.
    for (const node of nodesOf(row)) if (node.parentNode === parent) node.remove();
  });
  return spares;
}

function takeSpare(spares: Spares, key: unknown): Row | undefined {
  const row = spares.get(key);
  if (row) spares.set(key, row.twin);
  return row;
}

function removeSpares(spares: Spares, { nodesOf }: Run): void {
  spares.forEach((first) => {
    for (let row = first; row; row = row.twin) nodesOf(row).forEach((node) => node.remove());
  });
}

function isInOrder(reused: Row[]): boolean {
  let lastPlace = -1;
  return reused.every(({ place }) => {
    const isLater = place > lastPlace;
    lastPlace = place;
    return isLater;
  });
}

/** For each row, whether it can stay where it is. The longest run that is in order does. */
function findStaying(rows: Row[], areInOrder: boolean): boolean[] {
  if (areInOrder) return rows.map(({ place }) => place >= 0);
  const rise = longestRise(rows.map(({ place }) => place));
  return rows.map((_, index) => rise.has(index));
}

/** Goes from first to last, as a parser would, so a select takes its first option and pictures load from the top. */
function placeRows(rows: Row[], stays: boolean[], { anchor, parent, nodesOf }: Run): void {
  /** The first node of the next row that stays, once it has been looked up. */
  let next: ChildNode | undefined;
  rows.forEach((row, place) => {
    if (stays[place]) {
      next = undefined;
    } else {
      if (!next) {
        const staying = rows[stays.indexOf(true, place)];
        next = staying ? nodesOf(staying)[0] : anchor;
      }
      // moveBefore() keeps the focus and a frame's state, but takes only nodes that are in the page.
      const move = row.place >= 0 && "moveBefore" in parent ? "moveBefore" : "insertBefore";
      nodesOf(row).forEach((node) => parent[move](node, next ?? anchor));
    }
    row.place = place;
  });
}

/** Makes the rows before `anchor` show these items. */
export function showRows(
  anchor: ChildNode,
  blueprint: Blueprint,
  items: unknown[],
  keyOf?: Reader,
): void {
  const parent = anchor.parentNode!;
  const run = { anchor, parent, nodesOf: blueprint.hasAnchor ? allNodes : rootsOf };
  const old = rowsAt.get(anchor) ?? [];
  const spares = collectSpares(old, run);
  const rows = items.map((item) => {
    const key = keyOf?.(item);
    return takeSpare(spares, key) ?? createRow(blueprint, key);
  });

  const reused = rows.filter(({ place }) => place >= 0);
  const areInOrder = isInOrder(reused);
  const untouched = areInOrder ? reused.length : 0;
  expectChanges(rows.length - untouched + (old.length - untouched));
  removeSpares(spares, run);
  rowsAt.set(anchor, rows);

  rows.forEach((row, place) => {
    // An anchor in a new row needs a parent, for its own rows to go in.
    if (row.place < 0 && blueprint.hasAnchor)
      document.createDocumentFragment().append(...row.roots);
    paint(row, blueprint, items[place]);
  });
  placeRows(rows, findStaying(rows, areInOrder), run);
}
