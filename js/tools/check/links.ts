// Files that aren't there, and fragments that lead nowhere.

import { isPlaceholder, quote, type Rule } from "./rule.ts";
import { misspelt } from "../markup/spelling.ts";
import { anyId } from "../html/lookup.ts";
import { attribute, type Page } from "../html/tree.ts";
import { baseOf, isRemote, loadingAttributes, urlsIn } from "../html/urls.ts";

/** The browser or a script gives these a meaning. */
const needsNoTarget = /^(|top|[!/?].*|.*(:~:|=).*)$/i;

function idsOf({ elements, byId }: Page): Set<string> {
  const ids = new Set(byId.keys());
  for (const element of elements) {
    if (element.tagName === "a") ids.add(attribute(element, "name") ?? "");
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

export const checkLinks: Rule = (page, { warn, find }) => {
  const ownIds = page.isWhole && !baseOf(page) ? idsOf(page) : undefined;
  for (const element of page.elements) {
    if (element.attrs.length === 0) continue;
    const isLink = /^(a|area)$/.test(element.tagName);
    const bound = attribute(element, "data-field-attr") ?? "";
    for (const name of isLink ? ["href"] : loadingAttributes(element)) {
      for (const url of urlsIn(name, attribute(element, name) ?? "")) {
        if (isRemote(url) || isPlaceholder(url) || bound.includes(`${name}:`)) continue;
        const [address = "", fragment = ""] = url.split(/#(.*)/s);
        const found = address.startsWith("?") || !address ? ownIds : find?.(address);
        if (found === null)
          warn(
            element,
            name,
            `There is no file ${quote(address)}.${address.startsWith("/") ? "" : " Its path starts from the page's folder."}`,
          );
        if (
          !isLink ||
          !(found instanceof Set) ||
          needsNoTarget.test(fragment) ||
          [anyId, fragment, decoded(fragment)].some((id) => found.has(id))
        )
          continue;
        const better = found.size < 2000 && misspelt(fragment, found);
        warn(
          element,
          name,
          `Nothing ${address ? `in ${quote(address)} ` : ""}has the id ${quote(fragment)}.${better ? ` Did you mean ${quote(better)}?` : ""}`,
        );
      }
    }
  }
};
