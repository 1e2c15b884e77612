import type { ReadFile } from "../html/lookup.ts";

export const ourSheets = ["plainweave.css", "classless.css", "layouts.css"];

/** Which of our files a URL means, if any. Other projects have an auto.js or a layouts.css too. */
export function ourFile(url = "", read?: ReadFile): string | undefined {
  // The build puts a hash in each name.
  const name = url
    .replace(/[?#].*/, "")
    .split("/")
    .at(-1)!
    .replace(/\.[\da-f]{8}(?=\.\w+$)/, "");
  if (!/^(plainweave\.(css|js)|(layouts|classless)\.css|(auto|theme)\.js)$/.test(name))
    return undefined;
  if (url.includes("plainweave")) return name;
  const bytes = read?.(url);
  const isOurs = bytes
    ? /data-scroll-safe|plainweave(-theme|\.tokens)/.test(new TextDecoder().decode(bytes))
    : !/^(theme|classless)/.test(name) && /^[./]*(dist\/)?[^/]*$/.test(url);
  return isOurs ? name : undefined;
}
