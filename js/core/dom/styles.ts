import { createEdits, type Edits } from "./edits.ts";

/**
 * Each element's style attribute before our first change: as the author spelt it, and
 * as the browser does.
 */
const spellings = /* @__PURE__ */ new WeakMap<Element, [string | null, string]>();

/** Styles go through the CSSOM, which a strict content security policy allows. */
export const styleEdits = (): Edits =>
  createEdits(
    (element, name) => element.style.getPropertyValue(name) || null,
    (element, name, value) => {
      const { style } = element;
      const [authors, browsers] = spellings.get(element) ?? [
        element.getAttribute("style"),
        style.cssText,
      ];
      spellings.set(element, [authors, browsers]);
      style.setProperty(name, value);
      // When the styles are back to what they were, the author's own spelling comes back too.
      if (style.cssText !== browsers || element.getAttribute("style") === authors) return;
      if (authors && browsers) element.setAttribute("style", authors);
      else element.removeAttribute("style");
    },
  );
