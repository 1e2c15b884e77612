// Publishes the files of the typefaces that a site uses, and says which pages must link them.

import { readFileSync } from "node:fs";
import { distPath } from "../files/dist.ts";
import { readLimited } from "../files/read.ts";
import { printFonts, readCatalogue } from "../fonts/catalogue.ts";
import {
  charactersFor,
  chooseFonts,
  familiesNamedIn,
  familiesOfLooks,
  setsItalics,
} from "../fonts/choose.ts";
import { lettersIn } from "../fonts/characters.ts";
import { ownStyles } from "../fonts/own-texts.ts";
import { together, useInCode, useInPage, type Use } from "../fonts/use.ts";
import type { ReadFile } from "../html/lookup.ts";
import type { Page } from "../html/tree.ts";
import { againstBase } from "../html/urls.ts";
import { fontsMark, fontsSheet } from "../markup/our-files.ts";
import type { Assets } from "./assets.ts";
import { hasFile, sheetsOf } from "./links.ts";
import type { Plan } from "./plan.ts";
import { isOurScript } from "./script-words.ts";

export interface PageFonts {
  use: Use;
  /** The families that the author's own styles name. */
  named: string[];
  /** Those styles import the whole of fonts.css themselves. */
  isImported: boolean;
}

export function fontsOf(page: Page, plan: Plan, readFile: ReadFile): PageFonts {
  const resolve = againstBase(page);
  const read: ReadFile = (url) => readFile(resolve(url));
  const use = useInPage(page, read);
  // Most pages have no look, and their stylesheets needn't be read.
  const css =
    familiesOfLooks(use).length > 0 || hasFile(plan, fontsSheet) ? ownStyles(page, read) : "";
  use.hasItalics ||= setsItalics(css);
  // The edits have the words of dates and numbers.
  use.letters += lettersIn([css, ...plan.edits.map(([, , text]) => text)].join("\n"));
  return { use, named: familiesNamedIn(css), isImported: css.includes(fontsMark) };
}

/** What a script in the site may bring to any page. */
export const fontsOfScript = (file: string): Use[] =>
  isOurScript(file) ? [] : [useInCode(readLimited(file).toString())];

interface Planned {
  plan: Plan;
  fonts: PageFonts;
}

const isFragment = ({ plan }: Planned): boolean => plan.headEnd === undefined;

const linksFonts = ({ plan }: Planned): boolean =>
  plan.links.some(({ name }) => name === fontsSheet);

/** Whether the page has a stylesheet with the looks in it, and no fonts from elsewhere. */
function lacksFonts({ plan, fonts }: Planned): boolean {
  const sheets = [...sheetsOf(plan), ...plan.has];
  const hasLooks = readCatalogue().sheets.some((name) => sheets.includes(name));
  return hasLooks && !fonts.isImported && !hasFile(plan, fontsSheet);
}

/** fonts/inter/LICENSE.txt becomes inter-LICENSE.txt, because our files lie side by side. */
function publishFile(assets: Assets, path: string): string {
  const name = path.split("/").slice(1).join("-");
  return assets.publish(name, readFileSync(distPath(path))).name;
}

function publishSheet(assets: Assets, names: string[], use: Use): void {
  const published = [...assets.published].filter(([name]) => name.endsWith(".css"));
  const css = published.map(([, { content }]) => content.toString()).join("\n");
  // Where the stylesheet comes from elsewhere, nothing says that it sets no italics.
  const hasItalics = use.hasItalics || use.isLive || css === "" || setsItalics(css);
  const characters = charactersFor(use, use.isLive || use.hasFields);
  const families = chooseFonts(names, characters, hasItalics ? characters : "");
  for (const { licence } of families) publishFile(assets, licence);
  assets.publish(
    fontsSheet,
    printFonts(families, ({ path }) => publishFile(assets, path)),
  );
}

/**
 * Call it after the stylesheets are published. It marks the plans that need a link to the fonts.
 * `later` is what the site's scripts and `--keep` may bring to any page.
 */
export function publishFonts(assets: Assets, pages: Planned[], later: Use[]): void {
  // A fragment may be put in any page.
  const anywhere = together([...later, ...pages.filter(isFragment).map(({ fonts }) => fonts.use)]);
  const familiesOf = ({ fonts }: Planned): string[] =>
    familiesOfLooks(together([anywhere, fonts.use]));
  const needy = pages.filter((page) => lacksFonts(page) && familiesOf(page).length > 0);
  const served = [...needy, ...pages.filter(linksFonts)];
  if (served.length > 0) {
    const names = served.flatMap((page) => [...familiesOf(page), ...page.fonts.named]);
    publishSheet(assets, names, together([anywhere, ...served.map(({ fonts }) => fonts.use)]));
  }
  for (const { plan } of needy) plan.needsFonts = true;
}

/** An author's link stays, and leads to an empty sheet, so that a later build can fill it again. */
export function publishNoFonts(assets: Assets, pages: Planned[]): void {
  if (pages.some(linksFonts)) assets.publish(fontsSheet, fontsMark);
}
