// Time zones and numbers that the script could not format. Its own code is tried on them.

import { toLanguage } from "../../core/values/language.ts";
import { wordNumber } from "../../patterns/number/phrase.ts";
import { wordTime } from "../../patterns/time/phrase.ts";
import { attribute, inherited, textOf, type Element } from "../html/tree.ts";
import { mayBeForeign } from "../markup/hosts.ts";
import { isPlaceholder, type Report, type Rule } from "./rule.ts";

function checkTimeZone(element: Element, warn: Report): void {
  const zone = attribute(element, "data-time-zone")?.trim();
  if (zone === undefined || isPlaceholder(zone)) return;
  const fault = wordTime("2000-01-01T00:00Z", "time", "en", zone);
  if (typeof fault === "string") warn(element, "data-time-zone", fault);
}

function checkNumber(data: Element, warn: Report): void {
  const format = attribute(data, "data-format")?.trim().toLowerCase();
  if (!format || format === "text") return;
  const value = (attribute(data, "value") ?? textOf(data)).trim();
  if (!value || isPlaceholder(value)) return;

  // Only a currency has faults of its own. Another rule reports a format that doesn't exist.
  const settings = {
    format: format === "currency" ? format : "number",
    currency: inherited(data, "data-currency")?.trim() ?? "",
    digits: false,
  } as const;
  const lang = toLanguage(inherited(data, "lang"));
  const fault = wordNumber(value, settings, lang, attribute(data, "value") === undefined);
  if (typeof fault === "string") warn(data, "data-format", `This <data> ${fault}`);
}

export const isTextFormat = (name: string, value = ""): boolean =>
  name === "data-format" && value.trim().toLowerCase() === "text";

function checkText(element: Element, warn: Report): void {
  const hasUse = /^(data|time)$/.test(element.tagName) || attribute(element, "data-field");
  if (hasUse || mayBeForeign(element)) return;
  if (element.attrs.some(({ name, value }) => isTextFormat(name, value)))
    warn(element, "data-format", 'data-format="text" does nothing here. Put it beside data-field.');
}

export const checkFormats: Rule = ({ elements, inTemplate }, { warn }) => {
  for (const element of elements) {
    checkTimeZone(element, warn);
    checkText(element, warn);
    if (element.tagName === "data" && !inTemplate.has(element)) checkNumber(element, warn);
  }
};
