import type { Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "scroller",
  selector: "table,pre,math[display=block]",
};
