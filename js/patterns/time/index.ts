import { languageOf } from "../../core/values/language.ts";
import { bind, type Controller, type Optional, type Scope } from "../../core/binding/pattern.ts";
import { showValue } from "../../core/binding/worded.ts";
import { wordTime } from "./phrase.ts";
import { settings, type TimeSettings } from "./settings.ts";

export type TimeOptions = Optional<TimeSettings>;
export type Time = Controller<TimeOptions>;

function createTime(scope: Scope<TimeSettings>): object {
  const { element, options } = scope;
  const zone = (): string | undefined =>
    element.closest("[data-time-zone]")?.getAttribute("data-time-zone")?.trim();
  showValue(scope, {
    attribute: "datetime",
    phrase: (value) => wordTime(value, options.format, languageOf(element), zone()),
    changesWithTime: () => options.format === "relative",
  });
  return {};
}

/** Rewrites a `<time>` in the reader's words, or returns the controller that it already has. */
export function time(element: HTMLElement, options?: TimeOptions): Time {
  return bind("time", settings, createTime, element, options);
}
