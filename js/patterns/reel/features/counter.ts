import { text } from "../../../core/binding/settings.ts";
import { counter } from "../traits/counter.ts";
import type { Feature } from "../traits/trait.ts";

export default [
  { name: "counter", trait: counter, settings: { labelCounter: text("{index} / {count}") } },
] satisfies Feature[];
