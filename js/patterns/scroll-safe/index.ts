import { bind, type Controller, type Optional, type Scope } from "../../core/binding/pattern.ts";
import { createDisplay } from "./display.ts";
import { settings, type ScrollSafeSettings } from "./settings.ts";
import { followTouch } from "./touch.ts";
import { watchValue } from "./value.ts";

export type ScrollSafeOptions = Optional<{ hold: number | string; ticks: string | number[] }>;
export type ScrollSafe = Controller<ScrollSafeOptions>;

function createScrollSafe(scope: Scope<ScrollSafeSettings, HTMLInputElement>): object {
  const { element, attributes, onUpdate } = scope;
  if (element.type !== "range")
    throw new TypeError('Plainweave: scroll-safe needs an <input type="range">.');
  if (!element.hasAttribute("data-scroll-safe"))
    attributes.set(element, { "data-scroll-safe": true });
  const draw = createDisplay(scope);
  followTouch(scope);
  watchValue(scope, draw);
  onUpdate(draw);
  draw();
  return {};
}

/**
 * Keeps a range input from changing when the page is scrolled over it, or returns the controller
 * that it already has.
 */
export function scrollSafe(element: HTMLInputElement, options?: ScrollSafeOptions): ScrollSafe {
  return bind("scroll-safe", settings, createScrollSafe, element, options);
}
