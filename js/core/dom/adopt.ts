const sheets = /* @__PURE__ */ new Map<string, CSSStyleSheet>();

/** Gives an element's document or shadow root a stylesheet, in a way that a strict content security policy allows. */
export function adoptStyles(element: Element, css: string): void {
  const root = element.getRootNode() as Document;
  if (!sheets.has(css)) sheets.set(css, new CSSStyleSheet()).get(css)!.replaceSync(css);
  const sheet = sheets.get(css)!;
  if (element.isConnected && !root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets.push(sheet);
}
