import { choice, number, text, type Settings } from "../../core/binding/settings.ts";

export interface NumberSettings {
  format: "number" | "percent" | "currency" | "compact" | "bytes" | "text";
  currency: string;
  digits: number | false;
}

export const settings: Settings<NumberSettings> = {
  format: choice("number", "percent", "currency", "compact", "bytes", "text"),
  currency: text(),
  digits: { ...number(0, 0, 20), fallback: false },
};
