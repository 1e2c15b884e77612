import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The built tools lie directly in dist/. The manual runs them from their source. */
export const distPath = (name: string): string =>
  fileURLToPath(
    new URL(import.meta.url.endsWith(".js") ? name : `../../../dist/${name}`, import.meta.url),
  );

export const readDist = (name: string): string => readFileSync(distPath(name), "utf8");
