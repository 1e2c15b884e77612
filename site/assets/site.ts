import { bindDemo } from "./demo.ts";
import { bindEffectPicker } from "./effect-picker.ts";
import { bindLookPicker } from "./look-picker.ts";
import { bindThemeMaker } from "./theme-maker.ts";

for (const demo of document.querySelectorAll<HTMLElement>(".demo")) {
  bindDemo(demo);
  bindLookPicker(demo);
}
for (const form of document.querySelectorAll<HTMLFormElement>("#effect-picker"))
  bindEffectPicker(form);
for (const form of document.querySelectorAll<HTMLFormElement>("#theme-maker")) bindThemeMaker(form);
