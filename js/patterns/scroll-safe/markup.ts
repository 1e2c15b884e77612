import { isOn, type Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "scroll-safe",
  selector: `input[type=range]${isOn("data-scroll-safe")}`,
};
