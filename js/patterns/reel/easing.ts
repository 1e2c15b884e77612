import type { Setting } from "../../core/binding/settings.ts";
import { cssEase, power, type Ease } from "./curve.ts";

/** All of them start fast and end slowly, as a move that answers a press should. */
export const easings = {
  quad: /* @__PURE__ */ power(2),
  cubic: /* @__PURE__ */ power(3),
  quart: /* @__PURE__ */ power(4),
  quint: /* @__PURE__ */ power(5),
  sine: (time) => Math.sin((time * Math.PI) / 2),
  expo: (time) => 1 - 1024 ** -time,
  circ: (time) => Math.sqrt(time * (2 - time)),
  back: (time) => 1 + (time - 1) ** 2 * (2.7 * time - 1),
  bounce: (time) => 1 - Math.abs(Math.cos(time ** 1.5 * 3.5 * Math.PI)) * (1 - time) ** 2,
  elastic: (time) => 1 - Math.cos(time * 6.5 * Math.PI) * 1024 ** -time,
} satisfies Record<string, Ease>;

/** One of our names, or any CSS easing. */
export const toEase = (easing: string): Ease | undefined =>
  Object.hasOwn(easings, easing) ? easings[easing as keyof typeof easings] : cssEase(easing);

export const easing: Setting<string | Ease> = {
  fallback: "ease-out",
  allowed: `a CSS easing, ${Object.keys(easings).join(", ")}`,
  parse: (value) => toEase(value) && value,
};
