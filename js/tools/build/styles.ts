// Learns what a site uses, and cuts the stylesheets to that.

import { readDist } from "../files/dist.ts";
import { parsePage } from "../html/parse.ts";
import { attribute, type Page } from "../html/tree.ts";
import { createCutter } from "./cut.ts";
import { laterWith } from "./needs.ts";
import { createScriptWords } from "./script-words.ts";

export interface Styles {
  addPage(this: void, page: Page): void;
  addScript(this: void, file: string): void;
  cut(this: void, name: string, needs: Set<string>, keep: string[]): string;
}

/** What a build may add to a page. It counts from the start, so that a second build cuts the same. */
const added = '<link rel="stylesheet" href><script type="module" src></script>';

export function createStyles(): Styles {
  const whole = { plainweave: readDist("plainweave.css"), layouts: readDist("layouts.css") };
  const plainweave = createCutter(whole.plainweave);
  const layouts = createCutter(whole.layouts);
  const scripts = createScriptWords(whole.plainweave + whole.layouts);
  let hasShadowRoots = false;

  function addPage({ elements }: Page): void {
    for (const element of elements) {
      plainweave.add(element);
      layouts.add(element);
      scripts.addElement(element);
      hasShadowRoots ||=
        element.tagName === "template" && attribute(element, "shadowrootmode") !== undefined;
    }
  }

  function cut(name: string, needs: Set<string>, keep: string[]): string {
    const later = laterWith(needs, keep, hasShadowRoots);
    for (const word of scripts.words) later.kept.add(word);
    return (name === "layouts.css" ? layouts : plainweave).cut(later);
  }

  addPage(parsePage(added));
  return { addPage, addScript: scripts.addFile, cut };
}
