/** Fewer changes than this are quick enough as they are. */
const manyChanges = 30;

/** No feature shows the slowness below, so this asks for the engine. Node, where the build runs this, has no vendor. */
const isWebKit = (): boolean => globalThis.navigator?.vendor?.startsWith("Apple") ?? false;

/**
 * Call this before changing `count` children of one parent. After each change, WebKit checks the
 * styles of all the siblings, which is slow. It skips that if the whole page is already due to be
 * restyled, so this adds a stylesheet and removes it again.
 */
export function expectChanges(count: number): void {
  if (count < manyChanges || !isWebKit()) return;
  document.adoptedStyleSheets.push(new CSSStyleSheet());
  document.adoptedStyleSheets.pop();
  // WebKit notices the change only when the list of sheets is read.
  document.styleSheets.item(0);
}
