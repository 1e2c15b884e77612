import { duration, optional } from "../../../core/binding/settings.ts";
import { autoplay } from "../traits/autoplay.ts";
import type { Feature } from "../traits/trait.ts";

export default [
  { name: "autoplay", trait: autoplay, settings: { autoplay: optional(duration(5000)) } },
] satisfies Feature[];
