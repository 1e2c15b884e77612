import { screen } from "../traits/screen.ts";
import type { Feature } from "../traits/trait.ts";

export default [{ name: "screen", trait: screen }] satisfies Feature[];
