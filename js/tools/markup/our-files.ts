import type { ReadFile } from "../html/lookup.ts";

export const ourSheets = ["plainweave.css", "classless.css", "layouts.css"];

export const fontsSheet = "fonts.css";

/** The first line of that sheet, and of each cut of it. */
export const fontsMark = "/*! The typefaces of Plainweave's looks */";

/** Many sites have a fonts.css of their own, so its name alone proves little. */
function isOurFonts(url: string, read?: ReadFile): boolean {
  const bytes = read?.(url);
  if (bytes) return new TextDecoder().decode(bytes).includes(fontsMark);
  const isInPackage = /(^|\/)plainweave(@[^/]*)?\/(dist\/)?fonts\./.test(url);
  return isInPackage || (bytes === null && /^[./]*(dist\/)?fonts\.css/.test(url));
}

/** Which of our files a URL means, if any. Other projects have an auto.js or a layouts.css too. */
export function ourFile(url = "", read?: ReadFile): string | undefined {
  // The build puts a hash in each name.
  const name = url
    .replace(/[?#].*/, "")
    .split("/")
    .at(-1)!
    .replace(/\.[\da-f]{8}(?=\.\w+$)/, "");
  if (name === fontsSheet) return isOurFonts(url, read) ? name : undefined;
  if (!/^(plainweave\.(css|js)|(layouts|classless)\.css|(auto|theme)\.js)$/.test(name))
    return undefined;
  if (url.includes("plainweave")) return name;
  const bytes = read?.(url);
  const isOurs = bytes
    ? /data-scroll-safe|plainweave(-theme|\.tokens)/.test(new TextDecoder().decode(bytes))
    : !/^(theme|classless)/.test(name) && /^[./]*(dist\/)?[^/]*$/.test(url);
  return isOurs ? name : undefined;
}
