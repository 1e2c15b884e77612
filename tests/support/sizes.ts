import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { fromRoot } from "./paths.ts";

export const limits = JSON.parse(readFileSync(fromRoot("tests/package/limits.json"), "utf8"));

export const measuredFiles = Object.keys(limits.gzipped);

export const gzipped = (content: string | Uint8Array) => gzipSync(content, { level: 9 }).length;

export const sizeOf = (name: string) => gzipped(readFileSync(fromRoot("dist", name)));
