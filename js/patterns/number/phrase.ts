// Puts a number into the words of a language. It touches no DOM, so the tools use it too.

import { markOf, marksFor, splitAmount, toPlain } from "../../core/values/old-figures.ts";
import { intl, isKnown } from "../../core/values/language.ts";
import type { NumberSettings } from "./settings.ts";

const byteUnits = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte", "petabyte"];

const knownUnit = /^(|%|\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Ft)$/u;

/** Reads a number as a program writes it, or else as a spreadsheet shows it: “€1,200”, “12,5 %”. */
function readNumber(value: string, lang: string | undefined): string | undefined {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(value)) return value;
  const [figure = "", unit = ""] = splitAmount(value) ?? [];
  const [mark, otherMark] = marksFor([figure]);
  if (!mark || !knownUnit.test(unit)) return undefined;

  // “1,234” can be read two ways. The language settles that only when a unit shows that a person wrote it.
  const isInDoubt = otherMark !== undefined && /[.,]/.test(figure);
  if (isInDoubt && (figure === value || !lang)) return undefined;
  const plain = toPlain(figure, isInDoubt ? markOf(lang) : mark);
  return unit === "%" ? `${Number(plain) / 100}` : plain;
}

/** The index in `byteUnits` of the unit that suits this many bytes. */
function powerFor(bytes: number): number {
  // Without the allowance, 999,960 bytes would round to 1,000 kB.
  const size = Math.max(Math.abs(bytes) * 1.00005, 1);
  return Math.min(Math.floor(Math.log10(size) / 3), byteUnits.length - 1);
}

function describeCurrencyFault(currency: string): string {
  const fault = currency ? `data-currency="${currency}" is not valid` : "has no data-currency";
  return `${fault}. Use a code such as EUR, on it or on an ancestor.`;
}

/** The text for a value, or what is wrong. Undefined if the browser lacks the language. */
export function wordNumber(
  value: string,
  { format, currency, digits }: NumberSettings,
  lang: string | undefined,
): [text: string] | string | undefined {
  const plain = readNumber(value, lang);
  if (plain === undefined) return `can't show "${value}" as ${format}. Use a value such as 1234.5.`;
  if (format === "currency" && !/^[a-z]{3}$/i.test(currency))
    return describeCurrencyFault(currency);
  if (!isKnown(lang)) return undefined;

  const power = format === "bytes" ? powerFor(Number(plain)) : 0;
  const options: Record<NumberSettings["format"], Intl.NumberFormatOptions> = {
    number: {},
    percent: { style: "percent", maximumFractionDigits: 1 },
    currency: { style: "currency", currency },
    compact: { notation: "compact" },
    bytes: {
      style: "unit",
      unit: byteUnits[power],
      unitDisplay: power ? "short" : "long",
      maximumFractionDigits: 1,
    },
  };
  const places = digits !== false && {
    minimumFractionDigits: Math.floor(digits),
    maximumFractionDigits: Math.floor(digits),
  };
  // As text, a long number keeps all its digits.
  const amount = power ? Number(plain) / 1000 ** power : (plain as `${number}`);
  return [intl(Intl.NumberFormat, lang, { ...options[format], ...places }).format(amount)];
}
