import type { Markup } from "../../core/markup.ts";

export const markup: Markup = {
  name: "time",
  selector: "time[data-format]",
};
