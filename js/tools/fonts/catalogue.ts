// What dist/fonts.css is made of, as the build of dist/ wrote it down.

import { readDist } from "../files/dist.ts";
import { fontsMark } from "../markup/our-files.ts";

interface Axis {
  min: number;
  default: number;
  max: number;
}

/** One file of a typeface. */
export interface Face {
  /** In dist/. */
  path: string;
  isItalic: boolean;
  /** The first and last code point of each run that it is for. */
  ranges: [number, number][];
  axes: Record<string, Axis>;
  /** Its `@font-face` rule, which names it by its path. */
  rule: string;
}

export interface Family {
  /** As a stylesheet names it. */
  name: string;
  /** The path of its licence in dist/. */
  licence: string;
  /** Where two are for one character, a browser takes the later. */
  faces: Face[];
  /** The rules for the installed fonts that are shown while it loads. */
  standIns: Pick<Face, "isItalic" | "rule">[];
}

export interface Catalogue {
  /** Every look, with the families that it names. Some name none. */
  looks: Record<string, string[]>;
  /** The stylesheets that have the looks. */
  sheets: string[];
  families: Family[];
}

let catalogue: Catalogue | undefined;

export function readCatalogue(): Catalogue {
  catalogue ??= JSON.parse(readDist("fonts.json")) as Catalogue;
  return catalogue;
}

/** A stylesheet for these families, with each file at the URL that `urlOf` gives. */
export function printFonts(families: Family[], urlOf: (face: Face) => string): string {
  const rules = families.flatMap(({ faces, standIns }) => [
    ...faces.map((face) => face.rule.replace(face.path, () => urlOf(face))),
    ...standIns.map(({ rule }) => rule),
  ]);
  return [fontsMark, ...rules].join("\n");
}
