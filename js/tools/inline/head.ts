// Gives a page its head and, if it is a fragment, the rest of a page.

import { basename } from "node:path";
import { escapeHtml, type Edit } from "../html/source.ts";
import { attribute, textOf, type Element, type Page } from "../html/tree.ts";

const viewport =
  '<meta name="viewport" content="width=device-width, initial-scale=1" data-plainweave>';

export const isMeta = (element: Element, name: string, value: string): boolean =>
  element.tagName === "meta" && attribute(element, name)?.trim().toLowerCase() === value;

function titleOf(elements: Element[], file: string): string {
  const heading = elements.find(({ tagName }) => /^h[12]$/.test(tagName));
  const name = file === "-" ? "Page" : basename(file).replace(/\.\w+$/, "");
  return (heading && textOf(heading).trim()) || name;
}

/** `kept` has the elements that stay in the page. */
export function completePage(page: Page, kept: Element[], file: string, tags: string[]): Edit[] {
  const find = (name: string): Element | undefined => kept.find(({ tagName }) => tagName === name);
  const start = Math.max(
    find("head")?.inside ?? 0,
    find("html")?.inside ?? 0,
    page.doctypeEnd ?? 0,
  );
  const hasViewport = kept.some((element) => isMeta(element, "name", "viewport"));
  const lines = ['<meta charset="utf-8">', ...(hasViewport ? [] : [viewport]), ...tags];
  const head = lines.map((tag) => `\n${tag}`).join("");
  if (page.doctypeEnd !== undefined) return [[start, start, head]];
  if (start > 0)
    return [
      [0, 0, "<!DOCTYPE html>\n"],
      [start, start, head],
    ];

  // A page that starts at its body is a fragment in all but name.
  const title = find("title") ? "" : `<title>${escapeHtml(titleOf(kept, file))}</title>\n`;
  return [[0, 0, `<!DOCTYPE html>\n<html lang="en">${head}\n${title}`]];
}
