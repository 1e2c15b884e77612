import { bind } from "../core/pattern.ts";
import { createReel } from "./controller.ts";
import { settings } from "./settings.ts";
import type { Reel, ReelOptions } from "./types.ts";

export type { MoveOptions, Reel, ReelDetail, ReelOptions, ReelSettings, Trait } from "./types.ts";

/** Makes an element a carousel, or returns the controller that it already has. */
export function reel(element: HTMLElement, options?: ReelOptions): Reel {
  return bind("reel", settings, createReel, element, options);
}
