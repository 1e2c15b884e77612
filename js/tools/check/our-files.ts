import type { ReadFile } from "./rule.ts";

/** Which of our files a URL means, if any. Other projects have an auto.js or a layouts.css too. */
export function ourFile(url = "", read?: ReadFile): string | undefined {
  const name = url.replace(/[?#].*/, "").split("/").at(-1)!;
  if (!/^(plainweave\.(css|js)|layouts\.css|auto\.js)$/.test(name)) return undefined;
  if (url.includes("plainweave")) return name;
  const bytes = read?.(url);
  const isOurs = bytes ? new TextDecoder().decode(bytes).includes("data-scroll-safe") : /^[./]*(dist\/)?[^/]*$/.test(url);
  return isOurs ? name : undefined;
}
