import { choice, number, optional } from "../../../core/binding/settings.ts";
import { wheel } from "../traits/wheel.ts";
import type { Feature } from "../traits/trait.ts";

export default [
  {
    name: "wheel",
    trait: wheel,
    settings: { wheel: optional(choice("on", "step")), wheelSpeed: number(1) },
  },
] satisfies Feature[];
