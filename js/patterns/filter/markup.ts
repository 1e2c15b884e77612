import { isOn, type Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "filter",
  selector: `:is(input,select,fieldset)[data-filter],select[data-sort],table${isOn("data-sort")},[data-page-size],output[data-count]`,
};
