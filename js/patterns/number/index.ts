import { languageOf } from "../../core/values/language.ts";
import { bind, type Controller, type Optional, type Scope } from "../../core/binding/pattern.ts";
import { showValue } from "../../core/binding/worded.ts";
import { wordNumber } from "./phrase.ts";
import { settings, type NumberSettings } from "./settings.ts";

export type NumberOptions = Optional<NumberSettings>;
export type FormattedNumber = Controller<NumberOptions>;

function createNumber(scope: Scope<NumberSettings>): object {
  const { element, options } = scope;
  const currency = (): string =>
    element.closest("[data-currency]")?.getAttribute("data-currency")?.trim() ?? "";
  showValue(scope, {
    attribute: "value",
    phrase: (value, isInText) =>
      wordNumber(value, { ...options, currency: currency() }, languageOf(element), isInText),
  });
  return {};
}

/** Rewrites a `<data>` as a number in the page's language, or returns the controller that it already has. */
export function number(element: HTMLElement, options?: NumberOptions): FormattedNumber {
  return bind("number", settings, createNumber, element, options);
}
