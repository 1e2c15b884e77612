import { addCopyButton } from "./copy.ts";
import { bindDemo } from "./demo.ts";

for (const pre of document.querySelectorAll<HTMLElement>("pre[class]")) addCopyButton(pre);
for (const demo of document.querySelectorAll<HTMLElement>(".demo")) bindDemo(demo);
