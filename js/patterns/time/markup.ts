import type { Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "time",
  selector: "time[data-format]",
};
