import { addCopyButton } from "./copy.ts";
import { bindDemo } from "./demo.ts";
import { bindEffectPicker } from "./effect-picker.ts";
import { bindThemeMaker } from "./theme-maker.ts";

for (const pre of document.querySelectorAll<HTMLElement>("pre[class]")) addCopyButton(pre);
for (const demo of document.querySelectorAll<HTMLElement>(".demo")) bindDemo(demo);
for (const form of document.querySelectorAll<HTMLFormElement>("#effect-picker")) bindEffectPicker(form);
for (const form of document.querySelectorAll<HTMLFormElement>("#theme-maker")) bindThemeMaker(form);
