/**
 * Call before changing so many children of one parent. WebKit checks all the siblings after each change,
 * unless the whole page is due to be restyled. A sheet that comes and goes makes it so, once the sheets are read.
 */
export function expectChanges(count: number): void {
  if (count < 30 || typeof CSS === "undefined" || !CSS.supports("hanging-punctuation", "first"))
    return;
  document.adoptedStyleSheets.push(new CSSStyleSheet());
  document.adoptedStyleSheets.pop();
  document.styleSheets.item(0);
}
