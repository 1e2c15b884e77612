import { readdirSync, readFileSync } from "node:fs";
import { fromRoot } from "./paths.ts";

/** Every page of the built site, demos included. The downloads and the skill's recipes are copies of demos. */
export const builtPages = readdirSync(fromRoot("_site"), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".html") && !/^(downloads|dist)/.test(path))
  .map((path) => ({
    path: path.replaceAll("\\", "/"),
    html: readFileSync(fromRoot("_site", path), "utf8"),
  }));
