import type { Markup } from "../../core/markup.ts";

export const markup: Markup = {
  name: "scroller",
  selector: "table,pre,math[display=block]",
};
