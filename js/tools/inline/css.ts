import { decodeKnown } from "../../patterns/card-list/decode.ts";
import type { Embedder } from "./embed.ts";

/** Comments and other strings are matched too, so that what is in them is passed over. */
const reference =
  /\/\*[^]*?\*\/|(@import\s*)?url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)|(@import\s*|image-set\(\s*|\dx\s*,\s*)?(?:"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)')/gi;

export const textOfSheet = (bytes: Buffer): string =>
  decodeKnown(bytes) ?? bytes.toString("latin1");

/** Puts in the pictures, fonts and sheets that a stylesheet names. An import stays one, so that its layer and media hold. */
export function inlineCss(css: string, embedder: Embedder, trail: string[] = []): string {
  return css.replace(reference, (all, ...groups: (string | undefined)[]) => {
    const [urlImport, double, single, bare, before, doubleText, singleText] = groups;
    const url = double ?? single ?? bare ?? (before && (doubleText ?? singleText));
    const lead = urlImport ?? before ?? "";
    if (!url) return all;
    if (!lead.startsWith("@")) {
      const embedded = embedder.embed(url, trail.at(-1));
      return embedded === url ? all : `${lead}url(${embedded})`;
    }
    const sheet = embedder.take(url, trail.at(-1));
    if (!sheet) return all;
    // A browser ignores a sheet that imports itself.
    const text = trail.includes(sheet.file)
      ? ""
      : inlineCss(textOfSheet(sheet.bytes), embedder, [...trail, sheet.file]);
    return `@import url(data:text/css;charset=utf-8;base64,${Buffer.from(text).toString("base64")})`;
  });
}
