// Our files, under names that change with their content, so that they can be cached for good.

import { createHash } from "node:crypto";
import { readDist } from "../files/dist.ts";

export const assetFolder = "plainweave";

export const isAsset = (name: string): boolean =>
  /^(plainweave|layouts|auto|theme|csv|sanitizer|auto-[\w-]+)\.[\da-f]{8}\.(css|js)$/.test(name);

/** A built site has only the shared files, so its auto.js must never ask for a whole one such as time.js. */
const sourceOf = (name: string): string => (name === "auto.js" ? "auto-for-build.js" : name);

export interface Assets {
  /** By their published names. */
  files: Map<string, string>;
  /** Adds a file of dist/, or this text in its place, and returns its published name. */
  publish(this: void, name: string, text?: string): string;
  /** The files of dist/ behind a pattern or a feature. */
  filesFor(this: void, need: string): string[];
}

export function createAssets(needs: Set<string>): Assets {
  const chunks = JSON.parse(readDist("auto-files.json")) as Record<string, string[]>;
  const filesFor = (need: string): string[] => chunks[need] ?? [`${need}.js`];
  const wanted = new Set([...needs].flatMap(filesFor));
  const names = new Map<string, string>();
  const files = new Map<string, string>();

  function publish(name: string, text?: string): string {
    if (names.has(name)) return names.get(name)!;
    const content =
      text ??
      readDist(sourceOf(name)).replace(/(?<=["`]\.\/)[\w.-]+\.js(?=["`])/g, (other) =>
        wanted.has(other) ? publish(other) : other,
      );
    const published = name.replace(
      /(\.[\da-f]{6})?(\.\w+)$/,
      `.${createHash("sha256").update(content).digest("hex").slice(0, 8)}$2`,
    );
    files.set(published, content);
    names.set(name, published);
    return published;
  }

  return { files, publish, filesFor };
}
