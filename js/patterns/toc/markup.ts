import type { Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "toc",
  selector: "nav[role=doc-toc]",
};
