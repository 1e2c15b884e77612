import { isOn, type Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "slide-accept",
  selector: `slide-accept,${isOn("data-slide-accept")}`,
  methods: ["reset"],
};
