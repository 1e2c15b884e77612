// Cuts a font file to some characters, and to the part of each axis that a page can reach.

import { readFileSync } from "node:fs";
import { distPath } from "../files/dist.ts";
import type { ChosenFace } from "../fonts/choose.ts";

export interface Reach {
  /** The author's styles set widths, axes or features, so all of those must stay. */
  isTuned: boolean;
  hasLightWeights: boolean;
  hasItalicHeadings: boolean;
}

/** Those that browsers turn on by themselves, and the figures that the stylesheet asks for. */
const usualFeatures = "calt ccmp clig kern liga locl mark mkmk rlig rvrn lnum onum pnum tnum";

type Limits = Record<string, number | { min: number; max: number }>;

/** Each end of an axis has its own drawing of every letter, so half an axis is far smaller. */
function limitsFor({ axes: { wght, wdth, opsz }, isItalic }: ChosenFace, reach: Reach): Limits {
  const limits: Limits = {};
  if (wght && !reach.hasLightWeights) limits.wght = { min: 400, max: wght.max };
  if (wdth) limits.wdth = { min: wdth.min, max: 100 };
  const isTextAlone = isItalic && !reach.hasItalicHeadings;
  if (opsz) limits.opsz = isTextAlone ? opsz.default : { min: opsz.default, max: opsz.max };
  return limits;
}

export async function cutFont(face: ChosenFace, reach: Reach): Promise<Buffer> {
  // It is slow to load, and most pages don't need it.
  const { default: subsetFont } = await import("subset-font");
  const limits = { variationAxes: limitsFor(face, reach), keepFeatures: usualFeatures.split(" ") };
  return subsetFont(readFileSync(distPath(face.path)), face.characters, {
    targetFormat: "woff2",
    ...(!reach.isTuned && limits),
  });
}
