// Our files, under names that change with their content, so that they can be cached for good.

import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "../files/content.ts";
import { readDist } from "../files/dist.ts";
import { isFile, isFolder } from "../files/paths.ts";

export const assetFolder = "plainweave";

const hashLength = 8;

/** A built site has only the shared files, so its auto.js must never ask for a whole one such as time.js. */
const sourceOf = (name: string): string => (name === "auto.js" ? "auto-for-build.js" : name);

/** The names of the files that a build has published in a site. Each proves it by its own hash. */
export function assetsIn(site: string): string[] {
  const folder = join(site, assetFolder);
  return (isFolder(folder) ? readdirSync(folder) : []).filter((name) => {
    const hash = /\.([\da-f]{8})\.\w+$/.exec(name)?.[1];
    const file = join(folder, name);
    return hash !== undefined && isFile(file) && digestOf({ copyOf: file }).startsWith(hash);
  });
}

export interface Asset {
  /** With its hash. */
  name: string;
  content: string | Buffer;
}

export interface Assets {
  /** By their names in dist/. */
  published: Map<string, Asset>;
  /** Adds a file of dist/, or this content in its place. */
  publish(this: void, name: string, given?: Asset["content"]): Asset;
  /** The files of dist/ behind a pattern or a feature. */
  filesFor(this: void, need: string): string[];
}

/** The value of an `integrity` attribute. */
export const integrityOf = ({ content }: Asset): string =>
  `sha384-${createHash("sha384").update(content).digest("base64")}`;

export function createAssets(needs: Set<string>): Assets {
  const chunks = JSON.parse(readDist("auto-files.json")) as Record<string, string[]>;
  const filesFor = (need: string): string[] => chunks[need] ?? [`${need}.js`];
  const wanted = new Set([...needs].flatMap(filesFor));
  const published = new Map<string, Asset>();

  const withPublishedImports = (code: string): string =>
    code.replace(/(?<=["`]\.\/)[\w.-]+\.js(?=["`])/g, (other) =>
      wanted.has(other) ? publish(other).name : other,
    );

  function publish(name: string, given?: Asset["content"]): Asset {
    const known = published.get(name);
    if (known) return known;
    const content = given ?? withPublishedImports(readDist(sourceOf(name)));
    const hash = digestOf(content).slice(0, hashLength);
    const asset = { name: name.replace(/(\.[\da-f]{6})?(\.\w+)$/, `.${hash}$2`), content };
    published.set(name, asset);
    return asset;
  }

  return { published, publish, filesFor };
}
