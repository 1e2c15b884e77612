import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { fromRoot } from "./paths.ts";

/** The targets, in gzipped bytes. */
export const budgets = { "plainweave.css": 9000, "auto.js": 1200, "reel.js": 8000, "card-list.js": 3800, "slide-accept.js": 2400, "scroll-safe.js": 1900, "time.js": 1500 };

export const gzipped = (content: string | Uint8Array) => gzipSync(content, { level: 9 }).length;

export const sizeOf = (name: string) => gzipped(readFileSync(fromRoot("dist", name)));
