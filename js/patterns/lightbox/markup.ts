import { isOn, type Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "lightbox",
  selector: isOn("data-lightbox"),
};
