import { effect } from "../looks.ts";
import { effects } from "../traits/effects.ts";
import { rail } from "../traits/rail.ts";
import type { Feature } from "../traits/trait.ts";

export default [
  { name: "rail", trait: rail },
  { name: "effects", trait: effects, settings: { effect } },
] satisfies Feature[];
