// Attributes that name another element by its id: commandfor, list and for.

import { patternNamed, patternsOf } from "../markup/hosts.ts";
import { isPlaceholder, quote, type Rule } from "./rule.ts";
import { itemsOf } from "./structure.ts";
import { attribute, type Element } from "../html/tree.ts";

const { commands: commandTerms = [] } = patternNamed("reel");
const commands = commandTerms.map(({ name }) => name);

/** How many items a reel has. It is Infinity where the markup doesn't show that. */
function countItems(reel: Element): number {
  if (patternsOf(reel).includes("card-list")) return Infinity;
  return itemsOf(reel).length || Infinity;
}

export const checkReferences: Rule = ({ elements, byId }, { report }) => {
  const isSlider = (element: Element): boolean =>
    attribute(element, "data-scroll-safe") !== undefined;
  const hasSliders = elements.some(isSlider);
  /** Counted once for each reel, because every item may have a button. */
  const itemCounts = new Map<Element, number>();
  for (const element of byId.values())
    if (patternsOf(element).includes("reel")) itemCounts.set(element, countItems(element));

  function checkId(element: Element, name: string, id: string): void {
    if (byId.has(id) || isPlaceholder(id)) return;
    const hasHash = id.startsWith("#");
    const advice = hasHash ? "Leave out the #" : `Give one that id, or correct ${name}`;
    // "for" may hold several ids, so one can't stand as its whole value.
    const isSure = hasHash && name !== "for" && byId.has(id.slice(1));
    const mend = isSure ? { value: id.slice(1) } : undefined;
    report(element, name, `No element has the id ${quote(id)}. ${advice}.`, mend);
  }

  function checkIndex(button: Element, value: string, count: number): void {
    // A card list may give the button its value.
    if (attribute(button, "data-field-attr")) return;
    if (/^\d+$/.test(value) && Number(value) < count) return;
    const range = count < Infinity ? `from 0 to ${count - 1}` : "from 0";
    report(button, "value", `--go needs an item's index as the button's value, ${range}.`);
  }

  function checkCommand(button: Element, id: string): void {
    checkId(button, "commandfor", id);
    const target = byId.get(id);
    const count = target && itemCounts.get(target);
    const command = attribute(button, "command")?.trim().toLowerCase() ?? "";
    const value = attribute(button, "value")?.trim() ?? "";
    if (!count || isPlaceholder(command + value)) return;
    if (button.tagName !== "button")
      report(button, "commandfor", "Only a <button> can have commandfor.");
    else if (!commands.includes(command))
      report(
        button,
        "command",
        `A reel has no command ${quote(command)}. Use one of: ${commands.join(", ")}.`,
      );
    else if (command === "--go") checkIndex(button, value, count);
  }

  for (const element of elements) {
    const commandFor = attribute(element, "commandfor");
    if (commandFor !== undefined) checkCommand(element, commandFor);
    const list = attribute(element, "list");
    if (list && isSlider(element)) checkId(element, "list", list);
    if (hasSliders && element.tagName === "output")
      for (const id of attribute(element, "for")?.match(/\S+/g) ?? []) checkId(element, "for", id);
  }
};
