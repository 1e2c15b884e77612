import { flag } from "../../../core/binding/settings.ts";
import { contain } from "../traits/contain.ts";
import type { Feature } from "../traits/trait.ts";

export default [
  { name: "contain", trait: contain, settings: { contain: { ...flag, fallback: true } } },
] satisfies Feature[];
