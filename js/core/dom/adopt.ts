const sheets = /* @__PURE__ */ new Map<string, CSSStyleSheet>();

/** Each stylesheet is parsed once, and shared by all that adopt it. */
function sheetOf(css: string): CSSStyleSheet {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  return sheet;
}

/**
 * Gives an element's document or shadow root a stylesheet, in a way that a strict
 * content security policy allows.
 */
export function adoptStyles(element: Element, css: string): void {
  const root = element.getRootNode() as Document;
  const sheet = sheetOf(css);
  if (element.isConnected && !root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets.push(sheet);
}
