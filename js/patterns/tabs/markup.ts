import type { Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "tabs",
  selector: "[data-layout~=tabs i]",
};
