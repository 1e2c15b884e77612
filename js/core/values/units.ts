// Units that can be turned into one another, and the short forms of large numbers.

import { intl } from "./language.ts";
import { tidy } from "./tidy.ts";

export interface Unit {
  /** Units with the same base measure the same thing. */
  base: string;
  size: number;
}

const prefixes: Record<string, number> = {
  "": 1,
  n: 1e-9,
  µ: 1e-6,
  μ: 1e-6,
  m: 1e-3,
  c: 1e-2,
  d: 0.1,
  k: 1e3,
  K: 1e3,
  M: 1e6,
  G: 1e9,
  T: 1e12,
  P: 1e15,
  Ki: 2 ** 10,
  Mi: 2 ** 20,
  Gi: 2 ** 30,
  Ti: 2 ** 40,
  Pi: 2 ** 50,
};

const prefixed = /^([KMGTP]i|[nµμmcdkKMGTP]|)(B|B\/s|bit|bit\/s|bps|m|g|l|L|W|Wh|Hz|V|Pa)$/;

const others = /* @__PURE__ */ new Map<string, Unit>([
  ["byte", { base: "B", size: 1 }],
  ["bytes", { base: "B", size: 1 }],
  ["t", { base: "g", size: 1e6 }],
  ["oz", { base: "g", size: 28.349523125 }],
  ["lb", { base: "g", size: 453.59237 }],
  ["lbs", { base: "g", size: 453.59237 }],
  ["in", { base: "m", size: 0.0254 }],
  ["ft", { base: "m", size: 0.3048 }],
  ["yd", { base: "m", size: 0.9144 }],
  ["mi", { base: "m", size: 1609.344 }],
]);

export function unitNamed(name: string): Unit | undefined {
  const [, prefix = "", base] = prefixed.exec(name) ?? [];
  return base ? { base: base.replace("L", "l"), size: prefixes[prefix] ?? 1 } : others.get(name);
}

/** People write these, whether or not `Intl` does in the language of the page. */
const commonShortForms = {
  "Tsd.": 3,
  k: 3,
  K: 3,
  m: 6,
  M: 6,
  mn: 6,
  B: 9,
  bn: 9,
  G: 9,
  T: 12,
  tn: 12,
};

/** The power of ten for each word such as “k”, “Mio.” or “万”. The language's own words win, and one with two meanings has NaN. */
function gatherShortForms(lang: string | undefined): Map<string, number> {
  const powers = new Map<string, number>();
  for (const compactDisplay of ["long", "short"] as const) {
    const options = { notation: "compact", compactDisplay, numberingSystem: "latn" } as const;
    const format = intl(Intl.NumberFormat, lang ?? "en", { ...options, useGrouping: false });
    for (let power = 3; power < 15; power++) {
      // A word may change with the number before it.
      for (const lead of [1, 2, 5]) {
        const [, zeros, word] =
          /^\d(0*) ?(\D+)$/.exec(tidy(format.format(lead * 10 ** power))) ?? [];
        const size = power - (zeros?.length ?? 0);
        if (word) powers.set(word, (powers.get(word) ?? size) === size ? size : NaN);
      }
    }
  }
  // People leave the point off a word such as “Mio.”.
  const bare = [...powers].map(([word, power]) => [word.replace(/\.$/, ""), power] as const);
  return new Map([...Object.entries(commonShortForms), ...bare, ...powers]);
}

const shortFormsByLanguage = /* @__PURE__ */ new Map<string | undefined, Map<string, number>>();

export function shortFormsIn(lang: string | undefined): Map<string, number> {
  const powers = shortFormsByLanguage.get(lang) ?? gatherShortForms(lang);
  shortFormsByLanguage.set(lang, powers);
  return powers;
}
