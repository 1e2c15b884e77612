import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { fromRoot } from "./paths.ts";

export const measuredFiles = [
  "plainweave.css",
  "layouts.css",
  "auto.js",
  "reel.js",
  "card-list.js",
  "slide-accept.js",
  "scroll-safe.js",
  "time.js",
];

export const gzipped = (content: string | Uint8Array) => gzipSync(content, { level: 9 }).length;

export const sizeOf = (name: string) => gzipped(readFileSync(fromRoot("dist", name)));
