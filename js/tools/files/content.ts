// What a file is to hold.

import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { piecesOf } from "./read.ts";

export type Content = string | Uint8Array | { copyOf: string };

export const isCopy = (content: Content): content is { copyOf: string } =>
  typeof content === "object" && "copyOf" in content;

export function digestOf(content: Content): string {
  const hash = createHash("sha256");
  for (const piece of isCopy(content) ? piecesOf(content.copyOf) : [content]) hash.update(piece);
  return hash.digest("hex");
}

const sizeOf = (content: Content): number =>
  isCopy(content) ? statSync(content.copyOf).size : Buffer.byteLength(content);

/** It compares the bytes, because two files of one size and date may still differ. */
export const holds = (file: string, content: Content): boolean =>
  statSync(file).size === sizeOf(content) && digestOf({ copyOf: file }) === digestOf(content);
