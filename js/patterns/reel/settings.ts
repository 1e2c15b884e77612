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

/** Empty when the author says nothing, because a timeline then has arrows. */
const controls: Setting<string> = {
  fallback: "",
  allowed: "any of arrows, dots and counter, or none",
  parse: (value) =>
    isOff(value)
      ? "none"
      : /^(true|on)?$/.test(value)
        ? "arrows dots"
        : /^(none|(\b(arrows|dots|counter)\b ?)+)$/.exec(value)?.[0],
};

/** Each feature brings its own. */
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
