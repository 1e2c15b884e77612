import type { Markup } from "../../core/markup.ts";

export const markup: Markup = {
  name: "number",
  selector: "data[data-format]",
};
