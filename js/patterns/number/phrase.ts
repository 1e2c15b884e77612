// Puts a number into the words of a language. Pure.

import { markOf, marksFor, splitAmount, toPlain } from "../../core/values/figures.ts";
import { intl, isKnown } from "../../core/values/language.ts";
import type { NumberSettings } from "./settings.ts";

const byteUnits = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte", "petabyte"];

/** As a program writes it, or else as a spreadsheet shows it: “€1,200”, “12,5 %”. */
function readNumber(value: string, lang: string | undefined): string | undefined {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(value)) return value;
  const [figure = "", unit = ""] = splitAmount(value) ?? [];
  const marks = marksFor([figure]);
  const isInDoubt = marks.length > 1 && /[.,]/.test(figure);
  // A bare “1,234” is one that its column could not settle.
  if (
    !marks[0] ||
    (isInDoubt && (figure === value || !lang)) ||
    !/^(|%|\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Ft)$/u.test(unit)
  )
    return undefined;
  const plain = toPlain(figure, isInDoubt ? markOf(lang) : marks[0]);
  return unit === "%" ? `${Number(plain) / 100}` : plain;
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
    return `${currency ? `data-currency="${currency}" is not valid` : "has no data-currency"}. Use a code such as EUR, on it or on an ancestor.`;
  if (!isKnown(lang)) return undefined;

  // 999,960 bytes would round to 1,000 kB.
  const power =
    format === "bytes"
      ? Math.min(
          Math.floor(Math.log10(Math.max(Math.abs(Number(plain)) * 1.00005, 1)) / 3),
          byteUnits.length - 1,
        )
      : 0;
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
  return [
    intl(Intl.NumberFormat, lang, { ...options[format], ...places }).format(
      power ? Number(plain) / 1000 ** power : (plain as `${number}`),
    ),
  ];
}
