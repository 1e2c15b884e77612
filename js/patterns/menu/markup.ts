import type { Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "menu",
  selector: "menu[popover],nav[popover]",
};
