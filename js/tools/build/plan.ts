// What one page needs, found in one reading of it. The links are written later, when all the pages have been seen.

import type { ReadFile } from "../html/lookup.ts";
import { removal, slotOf, type Edit, type Slot } from "../html/source.ts";
import {
  attribute,
  childrenOf,
  hasEndTag,
  hasIgnoredText,
  type Element,
  type Page,
} from "../html/tree.ts";
import { againstBase, baseOf, isRemote } from "../html/urls.ts";
import { isCsvBlock, needsOf } from "../markup/needs.ts";
import { ourFile } from "../markup/our-files.ts";
import { isInBuiltRow } from "../prerender/lists.ts";
import { drawValue } from "../prerender/values.ts";
import { widthOf, type Width } from "./width.ts";

/** One of the author's own links to a file of ours. */
export interface Link {
  name: string;
  address: Slot;
  integrity: Slot | undefined;
  /** Undefined if the element holds text, which is the author's. */
  removal: Edit | undefined;
}

export interface Plan {
  edits: Edit[];
  needs: Set<string>;
  /** Patterns whose work the build has done. If the page has the script anyway, it will ask for these too. */
  done: Set<string>;
  links: Link[];
  /** Our files that the page has from elsewhere, or holds. */
  has: Set<string>;
  /** Where new links go. A fragment, which has not even a title, gets none. */
  headEnd: number | undefined;
  lineEnd: string;
  hasBase: boolean;
  /** It lacks a link to the typefaces. That is known only when the whole site has been read. */
  needsFonts: boolean;
  width: Width;
}

const addedMark = "data-plainweave";

const addressName = ({ tagName }: Element): string => (tagName === "link" ? "href" : "src");

const addressOf = (element: Element): string | undefined =>
  /^(link|script)$/.test(element.tagName) ? attribute(element, addressName(element)) : undefined;

const isAdded = (element: Element): boolean =>
  attribute(element, addedMark) !== undefined &&
  addressOf(element) !== undefined &&
  !hasIgnoredText(element);

/** Whatever follows an element that is never closed becomes its text. */
const isComplete = (element: Element): boolean =>
  /^(base|link|meta)$/.test(element.tagName) || hasEndTag(element);

function endOfHead({ elements: [html, head], isWhole, doctypeEnd }: Page): number | undefined {
  if (!html || !head) return undefined;
  const children = childrenOf(head);
  if (!isWhole && !children.some(({ tagName }) => tagName === "title")) return undefined;
  const last = children.findLast((child) => isComplete(child) && !isAdded(child));
  return last?.end ?? Math.max(head.inside, html.inside, doctypeEnd ?? 0);
}

function noteFile(plan: Plan, page: Page, element: Element, read: ReadFile): void {
  if (isAdded(element)) return void plan.edits.push(removal(page, element));
  const url = addressOf(element);
  const name = url === undefined ? attribute(element, addedMark) : ourFile(url, read);
  if (!name) return;
  if (url === undefined || isRemote(url)) {
    const isBundle = element.tagName === "script" && name !== "theme.js";
    return void plan.has.add(isBundle ? "plainweave.js" : name);
  }
  plan.links.push({
    name,
    address: slotOf(page, element, addressName(element)),
    integrity: attribute(element, "integrity") ? slotOf(page, element, "integrity") : undefined,
    removal: hasIgnoredText(element) ? undefined : removal(page, element),
  });
}

function noteNeeds(plan: Plan, page: Page, element: Element): void {
  const needs = needsOf(element);
  if (needs.length === 0 || isInBuiltRow(element)) return;
  for (const name of needs) {
    const isValue = (name === "time" || name === "number") && !page.inTemplate.has(element);
    const drawn = isValue ? drawValue(page, element) : undefined;
    plan.edits.push(...(drawn?.edits ?? []));
    (drawn && !drawn.isLive ? plan.done : plan.needs).add(name);
  }
}

export function planPage(page: Page, read: ReadFile): Plan {
  const resolve = againstBase(page);
  const plan: Plan = {
    edits: [],
    needs: new Set(),
    done: new Set(),
    links: [],
    has: new Set(),
    headEnd: endOfHead(page),
    lineEnd: page.text.includes("\r\n") ? "\r\n" : "\n",
    hasBase: baseOf(page) !== undefined,
    needsFonts: false,
    width: widthOf(page),
  };
  for (const element of page.elements) {
    if (/^(link|script|style)$/.test(element.tagName))
      noteFile(plan, page, element, (url) => read(resolve(url)));
    if (isCsvBlock(element)) plan.needs.add("csv");
    noteNeeds(plan, page, element);
  }
  if (!plan.needs.has("card-list")) plan.needs.delete("csv");
  return plan;
}
