import { number, optional } from "../../../core/binding/settings.ts";
import { marquee } from "../traits/marquee.ts";
import type { Feature } from "../traits/trait.ts";
import loop from "./loop.ts";

export default [
  ...loop,
  { name: "marquee", trait: marquee, settings: { marquee: optional(number(40, 1, 2000)) } },
] satisfies Feature[];
