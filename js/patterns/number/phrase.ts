// Puts a number into the words of a language. It touches no DOM, so the tools use it too.

import { isSignOf } from "../../core/values/currencies.ts";
import {
  isTwoWay,
  markIn,
  markOf,
  settleMark,
  splitAmount,
  toPlain,
} from "../../core/values/figures.ts";
import { intl, isKnown } from "../../core/values/language.ts";
import { tidy } from "../../core/values/tidy.ts";
import type { NumberSettings } from "./settings.ts";

const byteUnits = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte", "petabyte"];

/** A number as a program writes it, and the percent sign or currency that came with it. */
type Reading = [plain: string, sign: string];

/** Reads a number as a program writes it, or else as a spreadsheet shows it: “€1,200”, “12,5 %”. */
function readNumber(value: string, lang: string | undefined): Reading | undefined {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(value)) return [value, ""];
  const amount = splitAmount(tidy(value));
  if (!amount || amount.isRough || (amount.before && amount.after)) return undefined;
  const { figure } = amount;
  const sign = amount.before + amount.after;
  // “1,234” can be read two ways. The language settles that only when a sign shows that a person wrote it.
  const evidence = { lang: sign ? lang : undefined };
  const mark = isTwoWay(figure) ? settleMark(figure, evidence, sign !== "%") : markIn(figure);
  if (!mark) return undefined;
  const plain = toPlain(figure, mark);
  return [sign === "%" ? `${Number(plain) / 100}` : plain, sign];
}

/** Whether the sign says nothing that the format would hide or contradict. */
function suits(sign: string, { format, currency }: NumberSettings, lang?: string): boolean {
  if (!sign) return true;
  if (sign === "%") return format === "percent" || format === "number";
  if (format === "currency") return isSignOf(sign, currency, lang);
  const isMoney = /^([A-Z]{0,3}\p{Sc}|[A-Z]{3}|kr\.?|Fr\.|zł|Kč|Ft)$/u.test(sign);
  return isMoney && (format === "number" || format === "compact");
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
  settings: NumberSettings,
  lang: string | undefined,
  isInText?: boolean,
): [text: string] | string | undefined {
  const { format, currency, digits } = settings;
  if (format === "text") return undefined;
  // A value is never local, but the text that stands in for one may be.
  if (isInText && isTwoWay(value) && lang && markOf(lang) === ",")
    return `can't tell whether "${value}" has decimals or thousands. Give it a value such as 1234.5.`;
  const [plain, sign = ""] = readNumber(value, lang) ?? [];
  if (plain === undefined) return `can't show "${value}" as ${format}. Use a value such as 1234.5.`;
  if (format === "currency" && !/^[a-z]{3}$/i.test(currency))
    return describeCurrencyFault(currency);
  if (!suits(sign, settings, lang)) {
    const wanted = format === "currency" ? currency : format;
    return `can't show "${value}" as ${wanted}, so it keeps its own "${sign}". Use a value such as 1234.5.`;
  }
  if (!isKnown(lang)) return undefined;

  const power = format === "bytes" ? powerFor(Number(plain)) : 0;
  const options: Record<typeof format, Intl.NumberFormatOptions> = {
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
  const formatter = intl(Intl.NumberFormat, lang, { ...options[format], ...places });
  const text = formatter.format(amount);
  // What rounds to zero has no sign.
  return [plain.startsWith("-") && text === formatter.format(-0) ? formatter.format(0) : text];
}
