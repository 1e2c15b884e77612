import { flag } from "../../../core/binding/settings.ts";
import { hash } from "../traits/hash.ts";
import type { Feature } from "../traits/trait.ts";

export default [{ name: "hash", trait: hash, settings: { hash: flag } }] satisfies Feature[];
