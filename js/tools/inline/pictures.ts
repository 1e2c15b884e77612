// A picture that many `<img>` elements show goes into the page once, in a style rule that draws it in each.

import { digestOf } from "../files/content.ts";
import { statOf } from "../files/paths.ts";
import { setAttribute, type Edit } from "../html/source.ts";
import { attribute, inherited, parentOf, type Element, type Page } from "../html/tree.ts";
import type { Embedder } from "./embed.ts";
import type { IsFromData } from "./files.ts";

export interface Shared {
  images: Set<Element>;
  edits: Edit[];
  /** For the head. */
  tags: string[];
}

const mark = "data-pw-picture";

/** Below this, copies cost little, and each image keeps its own `src`. */
const mostWastedBytes = 100_000;

const emptyPicture = "data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22/%3E";

/** A lightbox reads the `src`, and a rule in the head doesn't reach a shadow root. */
const canShare = (page: Page, element: Element): boolean =>
  element.tagName === "img" &&
  attribute(element, "srcset") === undefined &&
  parentOf(element)?.tagName !== "picture" &&
  inherited(element, "data-lightbox") === undefined &&
  !page.inTemplate.has(element);

function imagesByUrl(page: Page): Map<string, Element[]> {
  const groups = new Map<string, Element[]>();
  for (const image of page.elements.filter((element) => canShare(page, element))) {
    const url = attribute(image, "src") ?? "";
    const group = groups.get(url) ?? [];
    group.push(image);
    groups.set(url, group);
  }
  return groups;
}

export function sharePictures(
  page: Page,
  { embedder, isFromData }: { embedder: Embedder; isFromData: IsFromData },
): Shared {
  const shared: Shared = { images: new Set(), edits: [], tags: [] };
  for (const [url, images] of imagesByUrl(page)) {
    const file = images.length > 1 ? embedder.locate(url) : undefined;
    const size = file === undefined ? 0 : (statOf(file)?.size ?? 0);
    if (size * (images.length - 1) <= mostWastedBytes) continue;
    const embedded = embedder.embed(url, {
      isFromData: images.some((image) => isFromData(image, url)),
    });
    if (embedded === url) continue;
    const id = digestOf(embedded).slice(0, 8);
    const address = embedded.replaceAll(/["\\<\s]/g, encodeURIComponent);
    shared.tags.push(`<style>[${mark}="${id}"]{content:url("${address}")}</style>`);
    for (const image of images) {
      shared.images.add(image);
      shared.edits.push(
        setAttribute(page, image, mark, id),
        setAttribute(page, image, "src", emptyPicture),
      );
    }
  }
  return shared;
}
