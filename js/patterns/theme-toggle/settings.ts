import { text, type Settings } from "../../core/binding/settings.ts";

export interface ThemeToggleSettings {
  labelSystem: string;
  labelLight: string;
  labelDark: string;
}

export const settings: Settings<ThemeToggleSettings> = {
  labelSystem: text("Theme: system"),
  labelLight: text("Theme: light"),
  labelDark: text("Theme: dark"),
};
