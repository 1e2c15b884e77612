import { number, optional } from "../../../core/binding/settings.ts";
import { autoHeight } from "../traits/auto-height.ts";
import type { Feature } from "../traits/trait.ts";

export default [
  { name: "auto-height", trait: autoHeight, settings: { autoHeight: optional(number(0)) } },
] satisfies Feature[];
