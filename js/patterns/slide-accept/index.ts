import { bind } from "../../core/binding/pattern.ts";
import { createSlideAccept } from "./controller.ts";
import { settings } from "./settings.ts";
import { defineTag } from "./tag.ts";
import type { SlideAccept, SlideAcceptOptions } from "./types.ts";

export type { SlideAccept, SlideAcceptElement, SlideAcceptOptions } from "./types.ts";

/**
 * Makes an element a slider that must be taken to its end, or returns the controller
 * that it already has.
 */
export function slideAccept(element: HTMLElement, options?: SlideAcceptOptions): SlideAccept {
  defineTag(slideAccept);
  return bind("slide-accept", settings, createSlideAccept, element, options);
}
