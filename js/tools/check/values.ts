import { duration, number, type Setting } from "../../core/binding/settings.ts";
import { parseEffect } from "../../patterns/reel/looks.ts";
import { settings as reelSettings } from "../../patterns/reel/settings.ts";
import { settings as sliderSettings } from "../../patterns/scroll-safe/settings.ts";
import { valueGuesses } from "../../vocabulary/guesses.ts";
import type { Attribute } from "../../vocabulary/types.ts";
import { guessed, misspelt } from "../markup/spelling.ts";
import { wordsOf } from "../html/tree.ts";

const cssEasing = /^(linear|ease(-in)?(-out)?|step-(start|end)|(linear|steps|cubic-bezier)\(.+\))$/;

const takes =
  ({ parse }: Setting<unknown>) =>
  (value: string): boolean =>
    parse(value, value) !== undefined;

/** What the vocabulary's kinds can't say: a test, and the words that complete “Use …”. */
const special: Record<string, [(value: string) => unknown, string]> = {
  "data-effect": [
    (value) => /^(none|off|false)$/.test(value) || parseEffect(value),
    '"LOOK [cover [reverse|in|out]] [x|y]", with modifiers that the look takes, such as "fade", "cube y" or "zoom cover in"',
  ],
  "data-easing": [
    (value) => cssEasing.test(value),
    "a CSS easing such as ease-in-out, or quad, cubic, quart, quint, sine, expo, circ, back, bounce or elastic",
  ],
  "data-ticks": [takes(sliderSettings.ticks), 'numbers, such as "0 25 50"'],
  "data-start": [takes(reelSettings.start), "a whole number from 0"],
  "data-step": [takes(reelSettings.step), "a whole number from 1, or page"],
};

export function isValid(
  { name, kind, values = [], range, bare }: Attribute,
  written: string,
): boolean {
  const words = wordsOf(written);
  const value = words.join(" ");
  if ((bare || kind === "flag") && /^(|true|on|false|off)$/.test(value)) return true;
  if (kind !== "tokens" && values.includes(value)) return true;
  if (special[name]) return Boolean(special[name][0](value));
  if (kind === "tokens")
    return words.every((word) => values.includes(word) && (word !== "none" || words.length === 1));
  if (kind === "number") return number(0, ...range!).parse(value, written) !== undefined;
  if (kind === "duration") return duration(0).parse(value, written) !== undefined;
  return kind === "text" || (kind === "flag" && name.endsWith(`-${value}`));
}

/** The value with its slips and guesses put right, if that makes it valid. */
export function corrected(known: Attribute, written: string): string | undefined {
  const { values = [] } = known;
  const words = wordsOf(written.replaceAll(",", " ")).slice(0, 8);
  const value = words
    .map(
      (word) =>
        guessed(word, valueGuesses, (ours) => values.includes(ours)) ??
        misspelt(word, values) ??
        word,
    )
    .join(" ");
  return value && isValid(known, value) ? value : undefined;
}

export function describeValues({ name, kind, values = [], range }: Attribute): string {
  if (special[name]) return special[name][1];
  if (kind === "flag") return 'no value to turn it on, or "false" to turn it off';
  if (kind === "number") return number(0, ...range!).allowed!;
  if (kind === "duration") return duration(0).allowed!;
  const exact =
    name === "data-gap" || name === "data-size"
      ? `; for an exact length, style="--pw-${name.slice(5)}: …"`
      : "";
  return `${kind === "tokens" ? "any" : "one"} of: ${values.join(", ")}${exact}`;
}
