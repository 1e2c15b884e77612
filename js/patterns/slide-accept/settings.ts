import { choice, flag, number, text, type Settings } from "../../core/binding/settings.ts";
import type { SlideAcceptSettings } from "./types.ts";

export const settings: Settings<SlideAcceptSettings> = {
  label: text(),
  activatedLabel: text("Confirmed!"),
  threshold: number(90, 1, 100),
  attention: choice("none", "shimmer", "pulse"),
  disabled: flag,
};
