import { findExamples } from "../../site/_config/examples.ts";
import { isBound } from "../support/bound.ts";
import { expect, autoScript, stylesheet, test } from "../support/test.ts";

/** Runs in the page. What a reader could not read or find. */
function faults() {
  const isShown = (element) =>
    box(element).width > 1 &&
    css(element).visibility === "visible" &&
    !element.matches(":disabled, [aria-disabled=true], [data-pw-bar] *, .slide-handle");
  const hasEdge = (field) =>
    Number.parseFloat(css(field).borderTopWidth) > 0 &&
    rgb("white", css(field).borderTopColor).join() !==
      rgb("white", css(field).backgroundColor).join();
  const fields = $$(
    "select, textarea, input:not([type=range], [type=file], [type=submit], [type=reset], [type=button], :checked)",
  ).filter(isShown);
  const texts = $$(
    "a[href], button, mark, p, label, select, textarea, input:not([type=range], [type=checkbox], [type=radio], [type=color])",
  ).filter(isShown);
  return [
    ...errors,
    ...warnings,
    ...fields.filter((field) => !hasEdge(field)).map((field) => `no edge: ${field.outerHTML}`),
    ...texts
      .filter((text) => contrast(text) < 4.5)
      .map((text) => `${contrast(text).toFixed(1)}:1 ${text.outerHTML.slice(0, 100)}`),
    ...(sidewaysScroll() > 0 ? ["The page scrolls sideways."] : []),
  ];
}

for (const { name, markup } of findExamples()) {
  test(`${name} binds and can be read, in light and dark`, async ({ open, tab }) => {
    await open(markup, { head: stylesheet() + autoScript, width: 700 });
    await expect.poll(() => isBound(tab)).toBe(true);
    for (const theme of ["light", "dark"]) {
      await tab.evaluate((value) => void ($("html").dataset.theme = value), theme);
      expect(await tab.evaluate(faults), theme).toEqual([]);
    }
  });
}
