import { easing, toEase } from "../easing.ts";
import type { Feature } from "../traits/trait.ts";

export default [
  {
    name: "easing",
    settings: { easing },
    trait: (_, engine) => void (engine.curves.parse = toEase),
  },
] satisfies Feature[];
