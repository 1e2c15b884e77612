// Controls that name a list, and values that are formatted.

import { wordNumber } from "../../patterns/number/phrase.ts";
import { wordTime } from "../../patterns/time/phrase.ts";
import { isPlaceholder, quote, type Rule } from "./rule.ts";
import { attribute, inherited, textOf } from "../html/tree.ts";

const namesList = new Map(
  Object.entries({
    input: ["data-filter"],
    fieldset: ["data-filter"],
    select: ["data-filter", "data-sort"],
    output: ["data-count"],
  }),
);

export const checkFilters: Rule = ({ elements, byId, inTemplate, isWhole }, { warn }) => {
  for (const element of elements) {
    for (const name of namesList.get(element.tagName) ?? []) {
      const id = attribute(element, name)?.trim();
      const isOurs =
        id !== undefined && !isPlaceholder(id) && attribute(element, "class") === undefined;
      if (isOurs && !byId.has(id) && (isWhole || id.startsWith("#")))
        warn(
          element,
          name,
          `No element has the id ${quote(id)}. ${id.startsWith("#") ? "Leave out the #" : "Give the list that id"}.`,
          id.startsWith("#") && byId.has(id.slice(1)) ? { value: id.slice(1) } : undefined,
        );
    }

    const zone = attribute(element, "data-time-zone")?.trim();
    const zoneFault =
      zone !== undefined &&
      !isPlaceholder(zone) &&
      wordTime("2000-01-01T00:00Z", "time", "en", zone);
    if (typeof zoneFault === "string") warn(element, "data-time-zone", zoneFault);

    const format =
      element.tagName === "data" && attribute(element, "data-format")?.trim().toLowerCase();
    const value = (attribute(element, "value") ?? (format ? textOf(element) : "")).trim();
    if (!format || inTemplate.has(element) || !value || isPlaceholder(value)) continue;
    const fault = wordNumber(
      value,
      {
        format: format === "currency" ? format : "number",
        currency: inherited(element, "data-currency")?.trim() ?? "",
        digits: false,
      },
      undefined,
    );
    if (typeof fault === "string") warn(element, "data-format", `This <data> ${fault}`);
  }
};
