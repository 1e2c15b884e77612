import { readDist } from "./dist.ts";

interface Manifest {
  version: string;
  devDependencies: Record<string, string>;
}

/** This package's own package.json. */
export const readManifest = (): Manifest => JSON.parse(readDist("../package.json")) as Manifest;
