// Faces that show an installed font at the width and height of a typeface, so that lines break in
// the same places before and after the typeface arrives.

import type { Font } from "fontkit";
import { openFont, prose, widthOf } from "./measure.ts";
import {
  type Installed,
  packagedFont,
  type Style,
  stylesOf,
  type Typeface,
  usualBands,
} from "./typefaces.ts";

export type Descriptors = Record<string, string>;

/** One way in which a typeface is set, which needs a face of its own to match it. */
interface Setting {
  family: string;
  standIns: Installed[];
  style: Style;
  /** The weights that the face serves. */
  weights: string;
  /** Where the typeface is measured, and on what text. */
  axes: { wght: number; opsz?: number; wdth?: number };
  sample: string;
}

const lightestBold = 550;

function settingsOf(typeface: Typeface): Setting[] {
  const { name, standIns, bands = usualBands, capitals, condensedStandIns } = typeface;
  const settings = stylesOf(typeface).flatMap((style) =>
    bands.map(({ weights, ...axes }): Setting => {
      const sample = capitals && axes.wght >= lightestBold ? prose.toUpperCase() : prose;
      return { family: `${name} Fallback`, standIns, style, weights, axes, sample };
    }),
  );
  if (!condensedStandIns) return settings;
  const condensed: Setting = {
    family: `${name} Condensed Fallback`,
    standIns: condensedStandIns,
    style: "normal",
    weights: "1 1000",
    axes: { wght: 850, wdth: 62.5 },
    sample: prose.toUpperCase(),
  };
  return [...settings, condensed];
}

const isBold = ({ axes }: Setting): boolean => axes.wght >= lightestBold;

function twinOf({ twin }: Installed, setting: Setting): Font {
  const weight = isBold(setting) ? 700 : 400;
  const file = `${twin}-latin-${weight}-${setting.style}.woff2`;
  return openFont(`node_modules/@fontsource/${twin}/files/${file}`);
}

/** `local()` names one face, such as "Arial Bold". Some fonts call their plain face "Regular". */
function sourcesOf({ names }: Installed, setting: Setting): string {
  const words = [isBold(setting) && "Bold", setting.style === "italic" && "Italic"].filter(Boolean);
  const endings = words.length > 0 ? [` ${words.join(" ")}`] : ["", " Regular"];
  return names.flatMap((name) => endings.map((ending) => `local("${name}${ending}")`)).join(",");
}

const percent = (share: number): string => `${Number((share * 100).toFixed(2))}%`;

function facesFor(typeface: Typeface, setting: Setting): Descriptors[] {
  const font = openFont(packagedFont(typeface, "latin", setting.style));
  const axes = Object.entries(setting.axes).filter(([axis]) => axis in font.variationAxes);
  const width = widthOf(font.getVariation(Object.fromEntries(axes)), setting.sample);
  // A browser tries the last face first, and goes back to an earlier one if that isn't installed.
  return setting.standIns.toReversed().map((installed) => {
    const twinWidth = widthOf(twinOf(installed, setting), setting.sample);
    const size = width / (twinWidth * (installed.narrowing ?? 1));
    // The browser multiplies each override by the adjusted size.
    const height = (units: number): string => percent(Math.abs(units) / font.unitsPerEm / size);
    return {
      "font-family": `"${setting.family}"`,
      "font-style": setting.style,
      "font-weight": setting.weights,
      src: sourcesOf(installed, setting),
      "size-adjust": percent(size),
      "ascent-override": height(font.ascent),
      "descent-override": height(font.descent),
      "line-gap-override": height(font.lineGap),
    };
  });
}

export const standInFaces = (typeface: Typeface): Descriptors[] =>
  settingsOf(typeface).flatMap((setting) => facesFor(typeface, setting));
