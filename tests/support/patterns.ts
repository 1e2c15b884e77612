import * as list from "../../js/patterns/index.ts";

/** The name of each pattern that has a script, and of its function. */
export const functionNames = Object.fromEntries(
  Object.entries(list).map(([name, markup]) => [markup.name, name]),
);
