import type { Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "card-list",
  selector: "card-list,[data-items],[data-src]:not(img,iframe,video,source)",
  child: "template",
  methods: ["setItems"],
};
