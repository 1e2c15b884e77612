import { attribute, wordsOf, type Element, type Page } from "./tree.ts";

export const isRemote = (url: string): boolean => /^\s*([a-z][\w+.-]*:|[/\\]{2})/i.test(url);

export function baseOf({ elements }: Page): string | undefined {
  const bases = elements.filter(({ tagName }) => tagName === "base");
  return bases.map((base) => attribute(base, "href")?.trim()).find(Boolean);
}

function againstRemote(base: string, url: string): string {
  const whole = base.replace(/^\/\//, "https://");
  return URL.canParse(url, whole) ? new URL(url, whole).href : base;
}

/** The part of a URL up to its last slash. A final “.” or “..” is a folder too. */
const folderOf = (url: string): string =>
  url
    .replace(/[?#].*/, "")
    .replace(/(^|\/)(\.\.?)$/, "$&/")
    .replace(/[^/]*$/, "");

/** Returns the function that respells a URL as if the page had no `<base>`. */
export function againstBase(page: Page): (url: string) => string {
  const base = baseOf(page);
  return (url) => {
    if (!base || isRemote(url)) return url;
    if (isRemote(base)) return againstRemote(base, url);
    return url.trim().startsWith("/") ? url : folderOf(base) + url.trim();
  };
}

/** A URL in a `srcset`, which may have commas of its own. */
export const inSrcset = /(?<=^|,)(\s*)([^\s,]\S*?)(?=,?\s|,?$)/g;

/** The attributes with which an element loads a file. */
export function loadingAttributes(element: Element): string[] {
  const { tagName } = element;
  if (tagName === "link")
    return wordsOf(attribute(element, "rel")).some((rel) =>
      /^(stylesheet|icon|apple-touch-icon|manifest|(module)?preload)$/.test(rel),
    )
      ? ["href"]
      : [];
  if (tagName === "image") return ["href"];
  if (tagName === "object") return ["data"];
  return /^(img|source|video|audio|track|script|iframe|embed|input)$/.test(tagName)
    ? ["src", "srcset", "poster"]
    : [];
}

export const urlsIn = (name: string, value: string): string[] =>
  (name === "srcset"
    ? [...value.matchAll(inSrcset)].map(([, , url = ""]) => url)
    : [value.trim()]
  ).filter(Boolean);
