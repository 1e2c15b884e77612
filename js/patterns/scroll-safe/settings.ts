import { duration, type Settings } from "../../core/binding/settings.ts";

export interface ScrollSafeSettings {
  hold: number;
  ticks: number[] | false;
}

export const settings: Settings<ScrollSafeSettings> = {
  hold: duration(300),
  ticks: {
    fallback: false,
    allowed: "numbers such as 0 25 50",
    parse(value) {
      const ticks = value.split(/[ ,]+/).filter(Boolean).map(Number);
      return ticks.every(Number.isFinite) ? ticks : undefined;
    },
  },
};
