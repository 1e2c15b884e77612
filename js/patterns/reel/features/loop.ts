import { flag } from "../../../core/binding/settings.ts";
import { rail } from "../traits/rail.ts";
import { shift } from "../traits/shift.ts";
import type { Feature } from "../traits/trait.ts";

export default [
  { name: "loop", settings: { loop: flag } },
  { name: "rail", trait: rail },
  { name: "shift", trait: shift },
] satisfies Feature[];
