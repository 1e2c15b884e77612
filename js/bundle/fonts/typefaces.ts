// The typefaces of the looks, and the installed fonts that stand in while they load.

/** A font that readers already have. */
export interface Installed {
  /** A package in @fontsource whose letters are as wide as this font's. */
  twin: string;
  /** The font's width as a share of its twin's. */
  narrowing?: number;
  /** Its name on each system, as `local()` wants it when the font is regular. */
  names: string[];
}

const arial: Installed = { twin: "arimo", names: ["Arial", "Liberation Sans", "Arimo"] };
const roboto: Installed = { twin: "roboto", names: ["Roboto"] };
const times: Installed = { twin: "tinos", names: ["Times New Roman", "Liberation Serif", "Tinos"] };
const notoSerif: Installed = { twin: "noto-serif", names: ["Noto Serif"] };
const robotoCondensed: Installed = { twin: "roboto-condensed", names: ["Roboto Condensed"] };
const arialNarrow: Installed = {
  twin: "arimo",
  narrowing: 0.82,
  names: ["Arial Narrow", "Liberation Sans Narrow"],
};
// Each of these gives every character 0.6 em.
const monospaced: Installed = {
  twin: "cousine",
  names: [
    "Menlo",
    "Liberation Mono",
    "DejaVu Sans Mono",
    "Droid Sans Mono",
    "Cousine",
    "Courier New",
  ],
};

// The best comes first. Windows, macOS and Linux have the first of each pair, and Android the other.
const sans = [arial, roboto];
const serif = [times, notoSerif];

/** A run of weights that share a stand-in, and the weight and size in pixels at which it is matched. */
export interface Band {
  weights: string;
  wght: number;
  opsz?: number;
}

export const usualBands: Band[] = [
  { weights: "1 549", wght: 400 },
  { weights: "550 749", wght: 650 },
  { weights: "750 1000", wght: 850 },
];

// A face can't depend on the size of text, but the headings of a look have a weight of their own.
const interBands: Band[] = [
  { weights: "1 549", wght: 400, opsz: 15 },
  { weights: "550 619", wght: 600, opsz: 15 },
  { weights: "620 1000", wght: 640, opsz: 30 },
];
const newsreaderBands: Band[] = [
  { weights: "1 449", wght: 400, opsz: 19 },
  { weights: "450 549", wght: 500, opsz: 56 },
  { weights: "550 1000", wght: 600, opsz: 19 },
];

export interface Typeface {
  /** The stylesheet knows it as "NAME Variable", and its stand-in as "NAME Fallback". */
  name: string;
  /** The axis that its files in @fontsource-variable are named for. */
  axis: "wght" | "opsz" | "wdth";
  standIns: Installed[];
  /** Without an italic of its own, the browser slants the upright letters. */
  italic?: true;
  /** Its own, if its letters change their width with their size. */
  bands?: Band[];
  /** It is for headings in capitals, so its heavier stand-ins are matched on those. */
  capitals?: true;
  /** Its heavy, narrow capitals have a stand-in of their own, "NAME Condensed Fallback". */
  condensedStandIns?: Installed[];
}

export const typefaces: Typeface[] = [
  { name: "Inter", axis: "opsz", standIns: sans, bands: interBands },
  { name: "Newsreader", axis: "opsz", standIns: serif, italic: true, bands: newsreaderBands },
  { name: "Libre Franklin", axis: "wght", standIns: sans },
  {
    name: "Archivo",
    axis: "wdth",
    standIns: sans,
    condensedStandIns: [arialNarrow, robotoCondensed, arial],
  },
  { name: "EB Garamond", axis: "wght", standIns: serif, italic: true },
  { name: "Cormorant Garamond", axis: "wght", standIns: serif, italic: true, capitals: true },
  { name: "Geist", axis: "wght", standIns: sans },
  { name: "Geist Mono", axis: "wght", standIns: [monospaced] },
  { name: "Nunito", axis: "wght", standIns: sans },
];

/**
 * The subsets that are shipped, where a typeface has them, and the Unicode blocks that they are
 * from. Where two overlap, a browser takes the later.
 */
export const subsets: Record<string, string[]> = {
  cyrillic: ["U+400-4FF"],
  greek: ["U+370-3FF"],
  vietnamese: ["U+1E00-1EFF"],
  "latin-ext": ["U+100-36F", "U+1E00-1EFF"],
  latin: ["U+0-FF", "U+2000-20CF", "U+2122", "U+2212"],
};

export type Style = "normal" | "italic";

export const stylesOf = ({ italic }: Typeface): Style[] =>
  italic ? ["normal", "italic"] : ["normal"];

export const idOf = ({ name }: Typeface): string => name.toLowerCase().replaceAll(" ", "-");

/** The path of a file in a typeface's package. */
export const packaged = (typeface: Typeface, file: string): string =>
  `node_modules/@fontsource-variable/${idOf(typeface)}/${file}`;

export const packagedFont = (typeface: Typeface, subset: string, style: Style): string =>
  packaged(typeface, `files/${idOf(typeface)}-${subset}-${typeface.axis}-${style}.woff2`);
