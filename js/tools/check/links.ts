// Files that aren't there, and fragments that lead nowhere.

import { isPlaceholder, quote, type Rule } from "./rule.ts";
import { fallbackMark } from "../../patterns/card-list/built.ts";
import { misspelt } from "../markup/spelling.ts";
import { anyId } from "../html/lookup.ts";
import { attribute, childrenOf, type Element, type Page } from "../html/tree.ts";
import { baseOf, isRemote, loadingAttributes, urlsIn } from "../html/urls.ts";

/** Fragments that the browser or a script gives a meaning, such as #top or #/route. */
const needsNoTarget = /^(|top|[!/?].*|.*(:~:|=).*)$/i;

function idsOf({ elements, byId }: Page): Set<string> {
  const ids = new Set(byId.keys());
  for (const element of elements) {
    if (element.tagName === "a") ids.add(attribute(element, "name") ?? "");
    // A card list or a reel may make ids that the markup doesn't show.
    if (
      /(^|,)\s*id\s*:/.test(attribute(element, "data-field-attr") ?? "") ||
      attribute(element, "data-hash") !== undefined
    )
      ids.add(anyId);
  }
  return ids;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function describeMissingFile(address: string): string {
  const hint = address.startsWith("/") ? "" : " Its path starts from the page's folder.";
  return `There is no file ${quote(address)}.${hint}`;
}

/** Undefined if the fragment leads to one of these ids, or needs none. */
function describeMissingId(
  address: string,
  fragment: string,
  ids: Set<string>,
): string | undefined {
  if (needsNoTarget.test(fragment)) return undefined;
  if ([anyId, fragment, decoded(fragment)].some((id) => ids.has(id))) return undefined;
  const where = address ? `in ${quote(address)} ` : "";
  // To compare with thousands of ids would be slow.
  const better = ids.size < 2000 && misspelt(fragment, ids);
  const hint = better ? ` Did you mean ${quote(better)}?` : "";
  return `Nothing ${where}has the id ${quote(fragment)}.${hint}`;
}

const within = (element: Element): Element[] =>
  childrenOf(element).flatMap((child) => [child, ...within(child)]);

/** What stood in for a list's rows before they were built. It is kept, but never shown. */
const putAway = ({ elements }: Page): Set<Element> =>
  new Set(elements.filter((each) => attribute(each, fallbackMark) !== undefined).flatMap(within));

export const checkLinks: Rule = (page, { warn, find }) => {
  const ownIds = page.isWhole && !baseOf(page) ? idsOf(page) : undefined;

  function faultOf(url: string, isLink: boolean): string | undefined {
    if (isRemote(url) || isPlaceholder(url)) return undefined;
    const [address = "", fragment = ""] = url.split(/#(.*)/s);
    const isThisPage = !address || address.startsWith("?");
    const found = isThisPage ? ownIds : find?.(address);
    if (found === null) return describeMissingFile(address);
    return isLink && found instanceof Set ? describeMissingId(address, fragment, found) : undefined;
  }

  const unseen = putAway(page);
  for (const element of page.elements) {
    if (element.attrs.length === 0 || unseen.has(element)) continue;
    const isLink = /^(a|area)$/.test(element.tagName);
    const bound = attribute(element, "data-field-attr") ?? "";
    for (const name of isLink ? ["href"] : loadingAttributes(element)) {
      // A card list will replace this address.
      if (bound.includes(`${name}:`)) continue;
      for (const url of urlsIn(name, attribute(element, name) ?? "")) {
        const fault = faultOf(url, isLink);
        if (fault) warn(element, name, fault);
      }
    }
  }
};
