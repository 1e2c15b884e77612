import { choice, text, type Settings } from "../../core/binding/settings.ts";
import type { Format } from "./phrase.ts";

export interface TimeSettings {
  format: Format;
  timeZone: string;
}

export const settings: Settings<TimeSettings> = {
  format: choice("relative", "date", "time", "datetime", "duration", "text"),
  timeZone: text(),
};
