// What a card list tells other patterns about its rows.

export interface Rows {
  /** In the order of the data. */
  list(this: void): { nodes: Node[]; item: unknown }[];
  readerOf(this: void, path: string): (item: unknown) => unknown;
}

/** On the list's controller. */
export const rowsKey: unique symbol = Symbol.for("plainweave.rows");
