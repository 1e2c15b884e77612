// Which families, and which files of them, a use calls for.

import { readCatalogue, type Face, type Family } from "./catalogue.ts";
import { inBothCases, likelyBeside, printed, wordedIn } from "./characters.ts";
import type { Use } from "./use.ts";

/** The families of the looks that are there, and of those that may come. */
export function familiesOfLooks({ looks, setsLook, offered }: Use): string[] {
  const known = readCatalogue().looks;
  const settable = offered.length > 0 ? offered : Object.keys(known);
  const wanted = new Set([...looks, ...(setsLook ? settable : [])]);
  return Object.entries(known).flatMap(([look, names]) => (wanted.has(look) ? names : []));
}

/** The families that an author's own styles name, as for a look of their own. */
export function familiesNamedIn(css: string): string[] {
  const text = css.toLowerCase();
  const names = readCatalogue().families.map(({ name }) => name);
  return names.filter((name) => text.includes(name.toLowerCase()));
}

/** A token that holds `italic` counts only if a rule that is left reads it. */
export function setsItalics(css: string): boolean {
  const tokens = css.match(/--[\w-]+(?=\s*:\s*(?:italic|oblique))/gi) ?? [];
  const signs = ["italic", "oblique", ...tokens];
  const values = css.match(/(?<![\w-])font(?:-style)?\s*:[^;}]*/gi) ?? [];
  return values.some((value) => signs.some((sign) => value.includes(sign)));
}

/** All that may be shown, given what is written. `isOpen` allows for text that comes later. */
export function charactersFor(use: Use, isOpen: boolean): string {
  const languages = use.languages.length > 0 ? use.languages : ["en"];
  const worded = use.hasFormats ? languages.map((lang) => wordedIn(lang, use.currencies)) : [];
  const known = [printed, use.letters, ...worded].join("");
  return inBothCases(isOpen ? known + likelyBeside(known) : known, languages);
}

const isFor = ({ ranges }: Face, character: string): boolean => {
  const point = character.codePointAt(0) ?? 0;
  return ranges.some(([first, last]) => point >= first && point <= last);
};

export interface ChosenFace extends Face {
  characters: string;
}

export interface ChosenFamily extends Family {
  faces: ChosenFace[];
}

/** Each character goes to the file that a browser would ask for. */
function share(characters: string, faces: Face[]): ChosenFace[] {
  const shares = new Map<Face | undefined, string>();
  for (const character of characters) {
    const face = faces.findLast((each) => isFor(each, character));
    shares.set(face, (shares.get(face) ?? "") + character);
  }
  return faces.flatMap((face) => {
    const own = shares.get(face);
    return own ? { ...face, characters: own } : [];
  });
}

/** These families, with only the files that have these characters. */
export function chooseFonts(names: string[], upright: string, italic: string): ChosenFamily[] {
  const families = readCatalogue().families.filter(({ name }) => names.includes(name));
  return families.map((family) => {
    const inStyle = (isItalic: boolean): Face[] =>
      family.faces.filter((face) => face.isItalic === isItalic);
    return {
      ...family,
      faces: [...share(upright, inStyle(false)), ...share(italic, inStyle(true))],
      standIns: family.standIns.filter(({ isItalic }) => !isItalic || italic !== ""),
    };
  });
}
