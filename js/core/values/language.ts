/** A language tag as `Intl` takes it, or undefined if this is none. */
export function toLanguage(written: string | null | undefined): string | undefined {
  if (!written) return undefined;
  try {
    return Intl.getCanonicalLocales(written.trim().replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

/** The nearest `lang`. Without one, the browser's own applies. */
export const languageOf = (element: Element): string | undefined =>
  toLanguage(element.closest("[lang]")?.getAttribute("lang"));

/**
 * Whether the browser has data for a language. If it hasn't, `Intl` silently writes
 * in the browser's own.
 */
export const isKnown = (lang: string | undefined): boolean =>
  !lang || Intl.NumberFormat.supportedLocalesOf(lang).length > 0;

const formatters = /* @__PURE__ */ new Map<string, unknown>();

/** Returns a shared `Intl` formatter, because making one costs far more than using it. */
export function intl<Formatter, Options>(
  Kind: new (lang?: string, options?: Options) => Formatter,
  lang: string | undefined,
  options: Options,
): Formatter {
  const key = JSON.stringify([Kind.name, lang, options]);
  if (!formatters.has(key)) formatters.set(key, new Kind(lang, options));
  return formatters.get(key) as Formatter;
}
