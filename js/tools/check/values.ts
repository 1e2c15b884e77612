// Whether a value suits an attribute, what was probably meant, and what is allowed.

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

/** A rule for values that the vocabulary's kinds can't express. */
interface Special {
  test(this: void, value: string): unknown;
  /** Completes “Use …”. */
  allowed: string;
}

const special: Record<string, Special> = {
  "data-effect": {
    test: (value) => /^(none|off|false)$/.test(value) || parseEffect(value),
    allowed:
      '"LOOK [cover [reverse|in|out]] [x|y]", with modifiers that the look takes, such as "fade", "cube y" or "zoom cover in"',
  },
  "data-easing": {
    test: (value) => cssEasing.test(value),
    allowed:
      "a CSS easing such as ease-in-out, or quad, cubic, quart, quint, sine, expo, circ, back, bounce or elastic",
  },
  "data-ticks": { test: takes(sliderSettings.ticks), allowed: 'numbers, such as "0 25 50"' },
  "data-start": { test: takes(reelSettings.start), allowed: "a whole number from 0" },
  "data-step": { test: takes(reelSettings.step), allowed: "a whole number from 1, or page" },
};

/** The script's own reader for a number or a duration. */
function quantityOf({ kind, range }: Attribute): Setting<number> | undefined {
  if (kind === "number") return number(0, range?.[0], range?.[1]);
  return kind === "duration" ? duration(0) : undefined;
}

export function isValid(known: Attribute, written: string): boolean {
  const { name, kind, values = [], bare } = known;
  const words = wordsOf(written);
  const value = words.join(" ");
  if ((bare || kind === "flag") && /^(|true|on|false|off)$/.test(value)) return true;
  if (kind !== "tokens" && values.includes(value)) return true;
  if (special[name]) return Boolean(special[name].test(value));
  if (kind === "tokens")
    return words.every((word) => values.includes(word) && (word !== "none" || words.length === 1));
  const quantity = quantityOf(known);
  if (quantity) return quantity.parse(value, written) !== undefined;
  // A flag may repeat its own name, as in data-loop="loop".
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

export function describeValues(known: Attribute): string {
  const { name, kind, values = [] } = known;
  if (special[name]) return special[name].allowed;
  if (kind === "flag") return 'no value to turn it on, or "false" to turn it off';
  const allowed = quantityOf(known)?.allowed;
  if (allowed) return allowed;
  const exact =
    name === "data-gap" || name === "data-size"
      ? `; for an exact length, style="--pw-${name.slice("data-".length)}: …"`
      : "";
  return `${kind === "tokens" ? "any" : "one"} of: ${values.join(", ")}${exact}`;
}
