// The signs of currencies, as `Intl` writes them.

import { intl } from "./language.ts";
import { tidy } from "./tidy.ts";

type Display = "symbol" | "narrowSymbol" | "name";

const withoutDots = (sign: string): string => tidy(sign).replaceAll(".", "");

function signOf(currency: string, lang: string | undefined, currencyDisplay: Display): string {
  const options = { style: "currency", currency, currencyDisplay } as const;
  const parts = intl(Intl.NumberFormat, lang, options).formatToParts(2);
  return withoutDots(parts.find(({ type }) => type === "currency")?.value ?? "");
}

/** Whether people write this sign for the currency with this code. */
export function isSignOf(written: string, currency: string, lang: string | undefined): boolean {
  const code = currency.toUpperCase();
  const sign = withoutDots(written);
  const narrow = signOf(code, "en", "narrowSymbol");
  const signs = [
    code,
    narrow,
    // The start of the code may say whose dollar it is, as in “US$” and “A$”.
    code.slice(0, 1) + narrow,
    code.slice(0, 2) + narrow,
    signOf(code, lang, "symbol"),
    signOf(code, lang, "name"),
  ];
  // The Swiss write “Fr.”, which Intl never does.
  return signs.includes(sign) || (code === "CHF" && sign === "Fr");
}

const signsByLanguage = /* @__PURE__ */ new Map<string | undefined, Set<string>>();

/** Whether this is the sign of any currency. The first sign that is all letters takes some time. */
export function isCurrencySign(written: string, lang: string | undefined): boolean {
  if (/^\p{L}{0,3}\p{Sc}\p{L}{0,3}$/u.test(written)) return true;
  const sign = withoutDots(written);
  if (!/^[\p{L}\p{M}]{1,3}$/u.test(sign)) return false;
  const codes = Intl.supportedValuesOf("currency");
  if (codes.includes(sign) || sign === "Fr") return true;
  const signs =
    signsByLanguage.get(lang) ?? new Set(codes.map((code) => signOf(code, lang, "narrowSymbol")));
  signsByLanguage.set(lang, signs);
  return signs.has(sign);
}
