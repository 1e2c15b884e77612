// What one page needs, found in one reading of it. The links are written later, when all the pages have been seen.

import { sourceOf } from "../markup/list-data.ts";
import { ourFile } from "../markup/our-files.ts";
import type { ReadFile } from "../html/lookup.ts";
import { removal, setAttribute, type Edit } from "../html/source.ts";
import { attribute, childrenOf, type Element, type Page } from "../html/tree.ts";
import { againstBase, baseOf, isRemote } from "../html/urls.ts";
import { isCsvBlock, needsOf } from "../markup/needs.ts";
import { isInBuiltRow, renderList, renderValue } from "../prerender/index.ts";

export interface Plan {
  edits: Edit[];
  needs: Set<string>;
  /** Patterns whose work the build has done. If the page has the script anyway, it will ask for these too. */
  done: Set<string>;
  /** The author's own links to our files. The edit gets the new address where it has a question mark. */
  links: { name: string; edit: Edit; removal: Edit }[];
  /** Our files that the page has from elsewhere, or holds. */
  has: Set<string>;
  /** Where new links go. A fragment, which has not even a title, gets none. */
  headEnd: number | undefined;
  lineEnd: string;
  hasBase: boolean;
}

const addedMark = "data-plainweave";

function endOfHead({ elements, doctypeEnd }: Page, isAdded: (element: Element) => boolean): number {
  const [html, head] = elements as [Element, Element];
  return (
    childrenOf(head).findLast((child) => child.start >= 0 && !isAdded(child))?.end ??
    Math.max(head.inside, html.inside, doctypeEnd ?? 0)
  );
}

export function planPage(page: Page, read: ReadFile): Plan {
  const resolve = againstBase(page);
  const readHere: ReadFile = (url) => read(resolve(url));
  const urlOf = (element: Element): string | undefined =>
    element.tagName === "link"
      ? attribute(element, "href")
      : element.tagName === "script"
        ? attribute(element, "src")
        : undefined;
  const isAdded = (element: Element): boolean =>
    attribute(element, addedMark) !== undefined && urlOf(element) !== undefined;
  const plan: Plan = {
    edits: [],
    needs: new Set(),
    done: new Set(),
    links: [],
    has: new Set(),
    headEnd:
      page.isWhole || childrenOf(page.elements[1]!).some(({ tagName }) => tagName === "title")
        ? endOfHead(page, isAdded)
        : undefined,
    lineEnd: page.text.includes("\r\n") ? "\r\n" : "\n",
    hasBase: baseOf(page) !== undefined,
  };

  function noteFile(element: Element): void {
    const url = urlOf(element);
    const name = url === undefined ? attribute(element, addedMark) : ourFile(url, readHere);
    if (isAdded(element)) plan.edits.push(removal(page, element));
    else if (name && (url === undefined || isRemote(url)))
      plan.has.add(element.tagName === "script" && name !== "theme.js" ? "plainweave.js" : name);
    else if (name)
      plan.links.push({
        name,
        edit: setAttribute(page, element, element.tagName === "link" ? "href" : "src", "?"),
        removal: removal(page, element),
      });
  }

  function render(element: Element, needs: string[]): string[] {
    if (page.inTemplate.has(element)) return needs;
    if (needs.includes("time") || needs.includes("number")) {
      const { edits, isDone } = renderValue(page, element);
      plan.edits.push(...edits);
      if (!isDone) return needs;
      plan.done.add(needs.includes("time") ? "time" : "number");
      return needs.filter((name) => name !== "time" && name !== "number");
    }
    try {
      const source = needs.includes("card-list") && sourceOf(element, page, readHere);
      if (source) plan.edits.push(...renderList(page, element, source));
    } catch {
      // The checker says what is wrong with the data.
    }
    return needs;
  }

  for (const element of page.elements) {
    if (/^(link|script|style)$/.test(element.tagName)) noteFile(element);
    if (isCsvBlock(element)) plan.needs.add("csv");
    const needs = needsOf(element);
    if (needs[0] && !isInBuiltRow(element))
      for (const name of render(element, needs)) plan.needs.add(name);
  }
  if (!plan.needs.has("card-list")) plan.needs.delete("csv");
  return plan;
}
