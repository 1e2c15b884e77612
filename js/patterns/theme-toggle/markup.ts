import { isOn, type Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "theme-toggle",
  selector: `button${isOn("data-theme-toggle")}`,
};
