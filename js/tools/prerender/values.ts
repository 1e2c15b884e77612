// Numbers and dates, worded at build time by the script's own code.

import { toLanguage } from "../../core/values/language.ts";
import { wordNumber } from "../../patterns/number/phrase.ts";
import { settings as numberSettings } from "../../patterns/number/settings.ts";
import { parseMoment } from "../../patterns/time/parse.ts";
import { wordTime } from "../../patterns/time/phrase.ts";
import { settings as timeSettings } from "../../patterns/time/settings.ts";

export interface Worded {
  text: string;
  /** It depends on the reader's clock or zone, and so still needs the script. */
  isLive: boolean;
}

/** `find` gives an attribute of the element itself or, with `isInherited`, of its nearest ancestor that has it. */
export function wordValue(
  tag: string,
  value: string,
  find: (name: string, isInherited?: boolean) => string | undefined,
): Worded | undefined {
  const written = find("data-format")?.trim().toLowerCase();
  // The machine's own language would make two builds differ.
  const lang = toLanguage(find("lang", true)) ?? "en";
  if (written === undefined || !value) return undefined;

  if (tag === "data") {
    const format = numberSettings.format.parse(written, written);
    const digits = numberSettings.digits.parse(find("data-digits")?.trim() ?? "", "") ?? false;
    const result =
      format &&
      wordNumber(
        value,
        { format, digits, currency: find("data-currency", true)?.trim() ?? "" },
        lang,
      );
    return Array.isArray(result) ? { text: result[0], isLive: false } : undefined;
  }

  const format = tag === "time" && timeSettings.format.parse(written, written);
  const zone = find("data-time-zone", true)?.trim();
  const needsZone =
    format !== "duration" &&
    parseMoment(value)?.kind === "global" &&
    (!zone || zone.toLowerCase() === "local");
  // “Yesterday” would not stay true.
  const result =
    format &&
    wordTime(value, format === "relative" ? "date" : format, lang, needsZone ? "UTC" : zone);
  return Array.isArray(result)
    ? { text: result[0], isLive: format === "relative" || needsZone }
    : undefined;
}
