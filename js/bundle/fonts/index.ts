// fonts.css and fonts/, made from the packages of @fontsource-variable.

import { existsSync, readFileSync } from "node:fs";
import { openFont } from "./measure.ts";
import { type Descriptors, standInFaces } from "./stand-ins.ts";
import {
  idOf,
  packaged,
  packagedFont,
  type Style,
  stylesOf,
  subsets,
  type Typeface,
  typefaces,
} from "./typefaces.ts";

interface FontFile {
  subset: string;
  style: Style;
  source: string;
  /** Its path in dist/. The licence is in the same folder. */
  path: string;
}

function filesOf(typeface: Typeface): FontFile[] {
  const all = stylesOf(typeface).flatMap((style) =>
    Object.keys(subsets).map((subset) => ({
      subset,
      style,
      source: packagedFont(typeface, subset, style),
      path: `fonts/${idOf(typeface)}/${subset}-${style}.woff2`,
    })),
  );
  return all.filter(({ source }) => existsSync(source));
}

function webFace(typeface: Typeface, { subset, style, source, path }: FontFile): Descriptors {
  const { wght, wdth } = openFont(source).variationAxes;
  const ranges: Record<string, string> = JSON.parse(
    readFileSync(packaged(typeface, "unicode.json"), "utf8"),
  );
  const range = ranges[subset];
  if (!wght || !range) throw new Error(`${source} has no weight axis, or no range of characters.`);
  return {
    "font-family": `"${typeface.name} Variable"`,
    "font-style": style,
    "font-weight": `${wght.min} ${wght.max}`,
    ...(wdth && { "font-stretch": `${wdth.min}% ${wdth.max}%` }),
    "font-display": "swap",
    src: `url(${path}) format("woff2")`,
    "unicode-range": range,
  };
}

function facesOf(typeface: Typeface): Descriptors[] {
  const files = filesOf(typeface);
  // A stand-in is resized, so it must leave other scripts, such as Arabic, to the reader's fonts.
  const blocks = new Set(files.flatMap(({ subset }) => subsets[subset] ?? []));
  const range = { "unicode-range": [...blocks].join(",") };
  return [
    ...files.map((file) => webFace(typeface, file)),
    ...standInFaces(typeface).map((face) => ({ ...face, ...range })),
  ];
}

function rule(face: Descriptors): string {
  const declarations = Object.entries(face).map(([name, value]) => `${name}:${value}`);
  return `@font-face{${declarations.join(";")}}\n`;
}

export const fontsStylesheet = (): string => typefaces.flatMap(facesOf).map(rule).join("");

/** The fonts and licences to copy: each path in dist/, with where it comes from. */
export const fontFiles = (): { path: string; source: string }[] =>
  typefaces.flatMap((typeface) => [
    ...filesOf(typeface),
    { path: `fonts/${idOf(typeface)}/LICENSE.txt`, source: packaged(typeface, "LICENSE") },
  ]);
