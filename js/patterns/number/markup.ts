import type { Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "number",
  selector: "data[data-format]",
};
