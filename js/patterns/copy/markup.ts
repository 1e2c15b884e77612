import { isOn, type Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "copy",
  selector: isOn("data-copy"),
};
