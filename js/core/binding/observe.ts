import type { Scope } from "./pattern.ts";

/**
 * Calls back when the node changes, until the pattern is destroyed. The callback's own changes
 * don't call it again.
 */
export function observe(
  { onDestroy }: Pick<Scope<unknown>, "onDestroy">,
  node: Node,
  changes: MutationObserverInit,
  callback: () => void,
): void {
  const observer = new MutationObserver(() => {
    callback();
    observer.takeRecords();
  });
  observer.observe(node, changes);
  onDestroy(() => observer.disconnect());
}
