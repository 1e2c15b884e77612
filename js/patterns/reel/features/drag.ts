import { choice, number, optional } from "../../../core/binding/settings.ts";
import { drag } from "../traits/drag.ts";
import { shift } from "../traits/shift.ts";
import type { Feature } from "../traits/trait.ts";

const settings: Feature["settings"] = {
  drag: optional(choice("on", "step", "none"), "on"),
  friction: number(0.08, 0.01, 1),
  edgeFriction: number(0.7, 0, 1),
  dragSpeed: number(1),
  dragThreshold: number(5),
  flick: optional(number(0.3), 0.3),
};

export default [
  { name: "shift", trait: shift },
  { name: "drag", trait: drag, settings },
] satisfies Feature[];
