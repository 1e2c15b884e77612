import { join } from "node:path";

export const root = join(import.meta.dirname, "../..");
export const fromRoot = (...parts: string[]) => join(root, ...parts);

/** The site is always tested under a sub-path. */
export const sitePath = "/some/sub-path/";
