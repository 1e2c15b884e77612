// Reads a column of numbers, money, percentages or measures.

import { isCurrencySign } from "./currencies.ts";
import {
  isTwoWay,
  markIn,
  marksShown,
  settleMark,
  splitAmount,
  toPlain,
  type Amount,
} from "./figures.ts";
import type { Evidence, Found, Kind } from "./kinds.ts";
import { shortFormsIn, unitNamed } from "./units.ts";

/** What the signs around a figure mean. */
interface Meaning {
  kind: Kind;
  /** Amounts can be compared only within one family. */
  family: string;
  unit: string;
  /** The size of the unit within its family. */
  size: number;
  /** The power of ten that a short form stands for. */
  power: number;
}

const bare: Meaning = { kind: "number", family: "", unit: "", size: 1, power: 0 };

const isZero = ({ figure }: Amount): boolean => !/[1-9]/.test(figure);
const signsOf = ({ before, after }: Amount): string => `${before}|${after}`;

/** The short forms that this column may have. “5 m” is five million only beside “900k”. */
function shortFormsFor(amounts: Amount[], lang: string | undefined): Map<string, number> {
  const words = [...new Set(amounts.map(({ after }) => after))];
  if (!words.some((word) => /\p{L}/u.test(word))) return new Map();
  const powers = shortFormsIn(lang);
  const isSure =
    amounts.some(({ before, after }) => before || /\p{Sc}/u.test(after)) ||
    words.some((word) => powers.has(word) && !unitNamed(word));
  if (isSure) return powers;
  const hasBare = amounts.some((amount) => !amount.after && !isZero(amount));
  return new Map([...powers].filter(([word]) => !unitNamed(word) || (hasBare && word !== "m")));
}

/** Takes a short form off the front of “Mio. €” or “k”. */
function splitShortForm(after: string, powers: Map<string, number>): [number, string] {
  for (let length = after.length; length > 0; length--) {
    const power = powers.get(after.slice(0, length));
    const rest = after.slice(length);
    if (power && /^( |\p{Sc}|\/|$)/u.test(rest)) return [power, rest.trim()];
  }
  return [0, after];
}

function meaningOf(
  { before, after }: Amount,
  powers: Map<string, number>,
  isSign: (text: string) => boolean,
): Meaning | undefined {
  if (before + after === "%")
    return { ...bare, kind: "percent", family: "%", unit: "%", power: -2 };
  const [power, unit] = splitShortForm(after, powers);
  if (before) {
    // What follows may be a rate, as in “$12/mo”. Any other word may be a short form that we don't know.
    if (!/^(\/|[A-Z]{3}$|per |each$|$)/.test(unit)) return undefined;
    const family = unit && `money ${unit}`;
    return isSign(before) ? { ...bare, kind: "money", family, unit: before, power } : undefined;
  }
  if (!unit) return { ...bare, power };
  const known = unitNamed(unit);
  if (known) return { kind: "measure", family: known.base, unit, size: known.size, power };
  if (isSign(unit)) return { ...bare, kind: "money", unit, power };
  if (!/^[\p{L}°‰×/"']/u.test(unit)) return undefined;
  // A plural is the same unit.
  return { ...bare, kind: "measure", family: unit.replace(/(?<=...)s$/, ""), unit, power };
}

/** What each amount's signs mean. A column has few of them, so each is looked up once. */
function meaningsOf(amounts: Amount[], lang: string | undefined): Map<string, Meaning | undefined> {
  const powers = shortFormsFor(amounts, lang);
  const samples = new Map(amounts.map((amount) => [signsOf(amount), amount]));
  const befores = new Set(amounts.map(({ before }) => before).filter(Boolean));
  // “P1”, “Q2” and “R3” are labels, although each letter is some country's money.
  const isSign = (text: string): boolean =>
    (/\p{Sc}|^[A-Z]{3}$/u.test(text) || (text.length > 1 && befores.size < 2)) &&
    isCurrencySign(text, lang);
  return new Map([...samples].map(([key, amount]) => [key, meaningOf(amount, powers, isSign)]));
}

/** The kind and the unit of the family that most amounts are in. Its smallest unit is the column's. */
function commonMeaning(meanings: Meaning[]): Meaning {
  const counts = new Map<string, number>();
  for (const { family } of meanings) counts.set(family, (counts.get(family) ?? 0) + 1);
  const [[family] = [""]] = [...counts].toSorted((a, b) => b[1] - a[1]);
  const members = [...new Set(meanings)].filter((each) => each.family === family && each.unit);
  const [smallest = bare] = members.toSorted((a, b) => a.size - b.size);
  const hasManyCurrencies =
    smallest.kind === "money" && members.some(({ unit }) => unit !== smallest.unit);
  return hasManyCurrencies ? { ...smallest, unit: "" } : smallest;
}

/** Moves the point in the text, since 1.1 × 1000 is not quite 1100. */
function scaled(plain: string, power: number): number {
  if (power === 0) return Number(plain);
  const [digits, exponent = 0] = plain.split(/e/i);
  return Number(`${digits}e${Number(exponent) + power}`);
}

/** As in “1200.5” or “1200.5 €”. */
function spell(plain: string, { kind, unit, power }: Meaning): string {
  const figure = power && kind !== "percent" ? `${scaled(plain, power)}` : plain;
  if (!unit) return figure;
  // With a unit it passes for a person's, so a fourth decimal shows what the point is for.
  return `${figure}${isTwoWay(figure) ? "0" : ""} ${unit}`;
}

export function readAmounts(texts: string[], evidence: Evidence): Found {
  const split = texts.map(splitAmount);
  const amounts = split.filter((amount) => amount !== undefined);
  const bySigns = meaningsOf(amounts, evidence.lang);
  const meanings = split.map((amount) => amount && bySigns.get(signsOf(amount)));
  // A zero needs no unit, so it has no say in which the column has.
  const voters = split.flatMap((amount, place) => {
    const meaning = meanings[place];
    return amount && meaning && (meaning.unit || !isZero(amount)) ? meaning : [];
  });
  const common = commonMeaning(voters);

  const figures = split.map((amount, place) => {
    const meaning = meanings[place];
    if (!amount || !meaning) return "";
    const fits = meaning.family === common.family || (!meaning.unit && isZero(amount));
    return fits ? amount.figure : "";
  });
  const doubtful = figures.filter(isTwoWay);
  const shown = doubtful.length > 0 ? marksShown(figures) : [];
  // “1,200” and “1.200” in one column may need different evidence.
  const settled = [",", "."].map((mark) => {
    const example = doubtful.find((figure) => figure.includes(mark));
    if (!example || shown.length > 1) return undefined;
    return shown[0] ?? settleMark(example, evidence, common.kind === "money");
  });

  const found: Found = { kind: common.kind, unit: common.unit, values: [] };
  found.spellings = figures.map((figure, place) => {
    const meaning = meanings[place] ?? bare;
    const mark = isTwoWay(figure) ? settled[figure.includes(",") ? 0 : 1] : markIn(figure);
    if (figure && !mark) found.doubt ??= { about: "mark", example: texts[place] ?? "" };
    const plain = figure && toPlain(figure, mark ?? ".");
    found.values.push(plain ? scaled(plain, meaning.power) * (meaning.size / common.size) : NaN);
    // A spelling must say all that the cell does, and has no room for “about” or “a month”.
    const saysMore = split[place]?.isRough || meaning.family.startsWith("money");
    return plain && !saysMore ? spell(plain, meaning) : undefined;
  });
  return found;
}
