// Controls that name a list which isn't there, and ranges that can't work.

import { scales } from "../../patterns/filter/range.ts";
import { attribute, inherited, type Element, type Page } from "../html/tree.ts";
import { isPlaceholder, quote, type Report, type Rule } from "./rule.ts";

/** For each kind of control, the attributes that hold a list's id. */
const listAttributes = new Map([
  ["input", ["data-filter"]],
  ["fieldset", ["data-filter"]],
  ["select", ["data-filter", "data-sort"]],
  ["output", ["data-count"]],
]);

function checkListId(control: Element, name: string, page: Page, warn: Report): void {
  const id = attribute(control, name)?.trim();
  if (id === undefined || isPlaceholder(id) || page.byId.has(id)) return;
  // A class suggests that the control belongs to another library.
  if (attribute(control, "class") !== undefined) return;

  const missing = `No element has the id ${quote(id)}.`;
  if (id.startsWith("#")) {
    const bare = id.slice(1);
    const mend = page.byId.has(bare) ? { value: bare } : undefined;
    warn(control, name, `${missing} Leave out the #.`, mend);
  } else if (page.isWhole) {
    // In a fragment, the list may be in another part of the page.
    warn(control, name, `${missing} Give the list that id.`);
  }
}

function checkRange(input: Element, warn: Report): void {
  const side = attribute(input, "data-match")?.trim() ?? "";
  if (!/^(min|max)$/i.test(side) || inherited(input, "data-filter") === undefined) return;
  const type = attribute(input, "type")?.toLowerCase() ?? "text";
  if (!scales.has(type) && !isPlaceholder(type))
    warn(
      input,
      "data-match",
      `data-match needs one of these types: ${[...scales.keys()].join(", ")}.`,
    );
  if (!inherited(input, "data-by")?.trim())
    warn(input, "data-match", "data-match needs a field to compare. Add data-by.");
  if (type === "range" && attribute(input, "value") === undefined)
    warn(
      input,
      "data-match",
      `A slider starts halfway, and so hides items at once. Give it a value equal to its ${side}.`,
    );
}

export const checkFilters: Rule = (page, { warn }) => {
  for (const element of page.elements) {
    for (const name of listAttributes.get(element.tagName) ?? [])
      checkListId(element, name, page, warn);
    if (element.tagName === "input") checkRange(element, warn);
  }
};
