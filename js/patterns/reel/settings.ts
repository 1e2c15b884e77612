import {
  choice,
  duration,
  flag,
  isOff,
  number,
  text,
  type Setting,
  type Settings,
} from "../../core/binding/settings.ts";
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

/**
 * The default is empty, and not "none", because a timeline has arrows unless its
 * author says otherwise.
 */
const controls: Setting<string> = {
  fallback: "",
  allowed: "any of arrows, dots and counter, or none",
  parse(value) {
    if (isOff(value)) return "none";
    if (/^(true|on)?$/.test(value)) return "arrows dots";
    return /^(none|(\b(arrows|dots|counter)\b ?)+)$/.exec(value)?.[0];
  },
};

/** The settings that every reel has. Each file in features/ adds its own. */
export const settings = {
  snap: choice("start", "center", "end", "none"),
  start: whole(0),
  step,
  controls,
  duration: duration(400),
  easing: text("ease-out"),
  frozen: flag,
  smoothing: { ...number(0, 0, 0.99), fallback: false },
  labelPrev: text("Previous"),
  labelNext: text("Next"),
  labelPlay: text("Play"),
  labelPause: text("Pause"),
  labelItem: text("{index} of {count}"),
  labelCarousel: text("carousel"),
  labelSlide: text("slide"),
} satisfies Partial<Settings<ReelSettings>>;
