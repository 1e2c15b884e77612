// fonts.css, fonts/ and the tools' catalogue of them, made from the packages of @fontsource-variable.

import { existsSync, readFileSync } from "node:fs";
import { printFonts, type Catalogue, type Face, type Family } from "../../tools/fonts/catalogue.ts";
import { ourSheets } from "../../tools/markup/our-files.ts";
import { looksIn } from "./looks.ts";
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

function ruleOf(face: Descriptors): string {
  const declarations = Object.entries(face).map(([name, value]) => `${name}:${value}`);
  return `@font-face{${declarations.join(";")}}`;
}

const familyName = ({ name }: Typeface): string => `${name} Variable`;

const licencePath = (typeface: Typeface): string => `fonts/${idOf(typeface)}/LICENSE.txt`;

/** Reads a `unicode-range`, such as U+20-7E,U+A0. */
const rangesIn = (list: string): Face["ranges"] =>
  list.split(",").map((range) => {
    const [first = "", last = first] = range.slice("U+".length).split("-");
    return [Number.parseInt(first, 16), Number.parseInt(last, 16)];
  });

function faceOf(typeface: Typeface, { subset, style, source, path }: FontFile): Face {
  const axes = openFont(source).variationAxes as Face["axes"];
  const { wght, wdth } = axes;
  const ranges: Record<string, string> = JSON.parse(
    readFileSync(packaged(typeface, "unicode.json"), "utf8"),
  );
  const range = ranges[subset];
  if (!wght || !range) throw new Error(`${source} has no weight axis, or no range of characters.`);
  const rule = ruleOf({
    "font-family": `"${familyName(typeface)}"`,
    "font-style": style,
    "font-weight": `${wght.min} ${wght.max}`,
    ...(wdth && { "font-stretch": `${wdth.min}% ${wdth.max}%` }),
    "font-display": "swap",
    src: `url(${path}) format("woff2")`,
    "unicode-range": range,
  });
  return { path, isItalic: style === "italic", ranges: rangesIn(range), axes, rule };
}

function familyOf(typeface: Typeface): Family {
  const files = filesOf(typeface);
  // A stand-in is resized, so it must leave other scripts, such as Arabic, to the reader's fonts.
  const blocks = new Set(files.flatMap(({ subset }) => subsets[subset] ?? []));
  const range = { "unicode-range": [...blocks].join(",") };
  return {
    name: familyName(typeface),
    licence: licencePath(typeface),
    faces: files.map((file) => faceOf(typeface, file)),
    standIns: standInFaces(typeface).map((face) => ({
      isItalic: face["font-style"] === "italic",
      rule: ruleOf({ ...face, ...range }),
    })),
  };
}

/** It takes the built stylesheets by their names, to learn which look uses which family. */
export function buildFonts(stylesheets: Record<string, string>): Record<string, string> {
  const families = typefaces.map(familyOf);
  const names = families.map(({ name }) => name);
  const sheets = ourSheets.filter((sheet) =>
    names.some((name) => stylesheets[sheet]?.includes(name)),
  );
  const catalogue: Catalogue = {
    looks: looksIn(stylesheets["plainweave.css"] ?? "", names),
    sheets,
    families,
  };
  return {
    "fonts.css": printFonts(families, ({ path }) => path),
    "fonts.json": JSON.stringify(catalogue),
  };
}

/** The fonts and licences to copy: each path in dist/, with where it comes from. */
export const fontFiles = (): { path: string; source: string }[] =>
  typefaces.flatMap((typeface) => [
    ...filesOf(typeface),
    { path: licencePath(typeface), source: packaged(typeface, "LICENSE") },
  ]);
