export const repeat = (count: number, item: (index: number) => string) => Array.from({ length: count }, (_, index) => item(index)).join("");

/** Numbered children, with the ids a0, a1 and so on. */
export const items = (count: number, tag = "div") => repeat(count, (index) => `<${tag} id="a${index}">Item ${index}</${tag}>`);

/** A block of an exact width at the page's start corner. */
export const container = (width: number, inside: string) =>
  `<div id="container" style="position: absolute; inset-block-start: 0; inset-inline-start: 0; width: ${width}px">${inside}</div>`;

export const layoutNames = [
  "stack", "cluster", "grid", "sidebar", "sidebar reverse", "switcher", "center", "cover",
  "reel", "reel deck", "reel vertical", "reel reverse", "timeline", "alternate", "timeline horizontal", "timeline horizontal alternate",
];
