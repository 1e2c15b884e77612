import { reel as bindReel } from "./base.ts";
import autoHeight from "./features/auto-height.ts";
import autoplay from "./features/autoplay.ts";
import contain from "./features/contain.ts";
import counter from "./features/counter.ts";
import drag from "./features/drag.ts";
import easing from "./features/easing.ts";
import effects from "./features/effects.ts";
import hash from "./features/hash.ts";
import loop from "./features/loop.ts";
import marquee from "./features/marquee.ts";
import screen from "./features/screen.ts";
import wheel from "./features/wheel.ts";
import type { Reel, ReelOptions } from "./types.ts";

export type { MoveOptions, Reel, ReelDetail, ReelOptions, ReelSettings, Trait } from "./types.ts";

/** Makes an element a carousel, or returns the controller that it already has. */
export function reel(element: HTMLElement, options?: ReelOptions): Reel {
  return bindReel(
    element,
    options,
    [
      loop,
      effects,
      easing,
      autoplay,
      drag,
      wheel,
      autoHeight,
      marquee,
      counter,
      contain,
      hash,
      screen,
    ].flat(),
  );
}
