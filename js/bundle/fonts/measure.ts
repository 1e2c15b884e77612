// Reads widths and heights from font files.

import { type Font, openSync } from "fontkit";

/** Ordinary prose, so that each letter counts about as often as it is read. */
export const prose =
  "The harbour office opens at nine on most days of the week, and closes when the last boat is in. " +
  "Visitors who wish to cross should book a place by Friday, since there are only 40 seats. " +
  "In winter the timetable changes with the weather, so please check it before you travel.";

const opened = new Map<string, Font>();

export function openFont(path: string): Font {
  const font = opened.get(path) ?? openSync(path);
  if ("fonts" in font) throw new Error(`${path} is a collection, and one font was expected.`);
  opened.set(path, font);
  return font;
}

/** The width of a text, in em. */
export const widthOf = (font: Font, text: string): number =>
  font.layout(text).advanceWidth / font.unitsPerEm;
