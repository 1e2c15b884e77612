/** A language tag as `Intl` takes it, or undefined if this is none. */
export function toLanguage(written: string | null | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(written!.trim().replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

/** The nearest `lang`. Without one, the browser's own applies. */
export const languageOf = (element: Element): string | undefined =>
  toLanguage(element.closest("[lang]")?.getAttribute("lang"));

/** A browser with no data for a language would write in its own. */
export const isKnown = (lang: string | undefined): boolean =>
  !lang || Intl.NumberFormat.supportedLocalesOf(lang).length > 0;

const formatters = /* @__PURE__ */ new Map<string, unknown>();

/** Making a formatter costs far more than using one. */
export function intl<Formatter, Options>(
  Kind: new (lang?: string, options?: Options) => Formatter,
  lang: string | undefined,
  options: Options,
): Formatter {
  const key = JSON.stringify([Kind.name, lang, options]);
  if (!formatters.has(key)) formatters.set(key, new Kind(lang, options));
  return formatters.get(key) as Formatter;
}
