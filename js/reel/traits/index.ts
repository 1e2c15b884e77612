import { autoHeight } from "./auto-height.ts";
import { autoplay } from "./autoplay.ts";
import { controls } from "./controls.ts";
import { drag } from "./drag.ts";
import { effects } from "./effects.ts";
import { keys } from "./keys.ts";
import { loop } from "./loop.ts";
import { rail } from "./rail.ts";
import { semantics } from "./semantics.ts";
import type { BuiltInTrait } from "./trait.ts";
import { wheel } from "./wheel.ts";

export const builtInTraits: BuiltInTrait[] = [rail, loop, effects, semantics, autoplay, controls, keys, drag, wheel, autoHeight];
