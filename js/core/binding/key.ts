/**
 * Where an element keeps its controller. The symbol is shared, so that two copies of
 * the script find the same one.
 */
export const controllerKey = (pattern: string): symbol => Symbol.for(`plainweave.${pattern}`);

export const controllerOf = (element: Element | undefined, pattern: string): unknown =>
  (element as Record<symbol, unknown> | undefined)?.[controllerKey(pattern)];
