import { choice, duration, flag, isOff, number, optional, text, type Setting, type Settings } from "../core/settings.ts";
import { easing } from "./easing.ts";
import { effect } from "./looks.ts";
import type { ReelSettings } from "./types.ts";

const whole = (fallback: number): Setting<number> => ({
  fallback,
  allowed: `a whole number from ${fallback}`,
  parse: (value) => (/^\d+$/.test(value) && Number(value) >= fallback ? Number(value) : undefined),
});

const step: Setting<number | "page"> = {
  fallback: 1,
  allowed: "a whole number from 1, or page",
  parse: (value) => (value === "page" ? value : whole(1).parse(value, value)),
};

/** Empty when the author says nothing, because a timeline then has arrows. */
const controls: Setting<string> = {
  fallback: "",
  allowed: "arrows, dots, both of them, or none",
  parse: (value) => (isOff(value) ? "none" : /^(true|on)?$/.test(value) ? "arrows dots" : /^(none|(\b(arrows|dots)\b ?)+)$/.exec(value)?.[0]),
};

export const settings: Settings<ReelSettings> = {
  snap: choice("start", "center", "end", "none"),
  start: whole(0),
  step,
  controls,
  loop: flag,
  autoplay: optional(duration(5000)),
  duration: duration(400),
  easing,
  effect,
  drag: optional(choice("on", "step"), "on"),
  wheel: optional(choice("on", "step")),
  autoHeight: optional(number(0)),
  frozen: flag,
  friction: number(0.08, 0.01, 1),
  edgeFriction: number(0.7, 0, 1),
  smoothing: { ...number(0, 0, 0.99), fallback: false },
  dragSpeed: number(1),
  dragThreshold: number(5),
  flick: optional(number(0.3), 0.3),
  wheelSpeed: number(1),
  labelPrev: text("Previous"),
  labelNext: text("Next"),
  labelPlay: text("Play"),
  labelPause: text("Pause"),
  labelItem: text("{index} of {count}"),
  labelCarousel: text("carousel"),
  labelSlide: text("slide"),
};
