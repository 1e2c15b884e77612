// Browsers refuse a data: URL in a `<use>`, so the drawing that it names goes into the page as markup.

import { html } from "parse5";
import { parsePage } from "../html/parse.ts";
import { applyEdits, setAttribute, type Edit } from "../html/source.ts";
import { attribute, hasEndTag, type Element, type Page } from "../html/tree.ts";
import { createDataTest } from "./data.ts";
import type { Embedder } from "./embed.ts";

/** Anything else would act on the page around it, or look for files in the wrong folder. */
const onlyDraws = ({ namespaceURI, tagName, attrs }: Element): boolean =>
  namespaceURI === html.NS.SVG &&
  !/^(style|script)$/.test(tagName) &&
  attrs.every(({ name, value }) => !name.startsWith("on") && (name !== "href" || value[0] === "#"));

/** The markup of a sprite that is safe beside these ids. Its own ids are added to them. */
function markupOf(text: string, ids: Set<string>): string | undefined {
  const sprite = parsePage(text);
  const drawn = sprite.elements.filter(({ start }) => start >= 0);
  const [root] = drawn;
  const own = [...sprite.byId.keys()];
  if (!root || !hasEndTag(root) || !drawn.every(onlyDraws) || own.some((id) => ids.has(id)))
    return undefined;
  for (const id of own) ids.add(id);
  return text.slice(root.start, root.end);
}

/** With `display: none`, its gradients and masks would not be drawn. */
const outOfSight = (markup: string): string =>
  `<svg aria-hidden="true" style="position:absolute;width:0;height:0"><defs>${markup}</defs></svg>`;

function usesIn(page: Page): Element[] {
  const isFromData = createDataTest();
  // An id in the page is out of a shadow root's reach.
  const hasShadowRoots = page.elements.some((element) => attribute(element, "shadowrootmode"));
  return page.elements.filter((element) => {
    const url = element.tagName === "use" ? (attribute(element, "href") ?? "") : "";
    if (!/^[^#]+\.svg(\?[^#]*)?#./i.test(url) || isFromData(element, url)) return false;
    return !(hasShadowRoots && page.inTemplate.has(element));
  });
}

/** The page with the sprites that can go in, at the end of its body. */
export function withSprites(page: Page, embedder: Embedder): Page {
  const ids = new Set(page.byId.keys());
  const sprites = new Map<string, string | undefined>();
  const edits: Edit[] = [];
  for (const use of usesIn(page)) {
    const url = attribute(use, "href") ?? "";
    const file = embedder.locate(url);
    if (file === undefined) continue;
    if (!sprites.has(file)) {
      const taken = embedder.take(url);
      sprites.set(file, taken && markupOf(taken.bytes.toString(), ids));
    }
    if (sprites.get(file)) edits.push(setAttribute(page, use, "href", url.slice(url.indexOf("#"))));
  }
  if (edits.length === 0) return page;
  const body = page.elements.find(({ tagName }) => tagName === "body");
  const end = body && hasEndTag(body) ? body.close : page.text.length;
  edits.push([end, end, outOfSight([...sprites.values()].join(""))]);
  const result = parsePage(applyEdits(page.text, edits));
  // A comment or a textarea that is never closed would swallow the sprites.
  return [...ids].every((id) => result.byId.has(id)) ? result : page;
}
