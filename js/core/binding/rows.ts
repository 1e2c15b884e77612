// What a card list tells other patterns about its rows.

export interface Rows {
  /** Each row's nodes and its item of data, in the order of the data. */
  list(this: void): { nodes: Node[]; item: unknown }[];
  /** Returns the function that reads the field at this path from an item. */
  readerOf(this: void, path: string): (item: unknown) => unknown;
}

/** The key under which a card list's controller keeps its `Rows`. */
export const rowsKey: unique symbol = Symbol.for("plainweave.rows");
