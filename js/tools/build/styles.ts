// Learns what a site uses, and cuts the stylesheets to that.

import { readDist } from "../files/dist.ts";
import { parsePage } from "../html/parse.ts";
import { attribute, type Page } from "../html/tree.ts";
import { ourSheets } from "../markup/our-files.ts";
import { createCutter } from "./cut.ts";
import { laterWith } from "./needs.ts";
import { createScriptWords } from "./script-words.ts";

export interface Styles {
  addPage(this: void, page: Page): void;
  addScript(this: void, file: string): void;
  cut(this: void, name: string, needs: Set<string>, keep: string[]): string;
  /** Whether a script may add a layout to a page as it runs. */
  mayGainLayouts(this: void, keep: string[]): boolean;
}

/** What a build may add to a page. It counts from the start, so that a second build cuts the same. */
const added = ["prose", "layout", "auto"].map(
  (width) =>
    `<link rel="stylesheet" href><script type="module" src></script><body data-pw-width="${width}">`,
);

export function createStyles(): Styles {
  const cutters = new Map(ourSheets.map((name) => [name, createCutter(readDist(name))]));
  const scripts = createScriptWords(readDist("plainweave.css"));
  let hasShadowRoots = false;

  function addPage({ elements }: Page): void {
    for (const element of elements) {
      for (const { add } of cutters.values()) add(element);
      scripts.addElement(element);
      hasShadowRoots ||=
        element.tagName === "template" && attribute(element, "shadowrootmode") !== undefined;
    }
  }

  function cut(name: string, needs: Set<string>, keep: string[]): string {
    const later = laterWith(needs, keep, hasShadowRoots);
    for (const word of scripts.words) later.kept.add(word);
    const cutter = cutters.get(name);
    if (!cutter) throw new Error(`${name} is not a stylesheet of ours.`);
    return cutter.cut(later);
  }

  function mayGainLayouts(keep: string[]): boolean {
    const words = [...laterWith(new Set(), keep, false).kept, ...scripts.words];
    return words.includes("all") || words.includes("data-layout");
  }

  for (const html of added) addPage(parsePage(html));
  return { addPage, addScript: scripts.addFile, cut, mayGainLayouts };
}
