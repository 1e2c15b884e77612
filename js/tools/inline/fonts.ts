// Puts the typefaces of a page's looks in it. It reads the page when all else is inside, so that
// a second run sees the same.

import { readDist } from "../files/dist.ts";
import { printFonts, readCatalogue, type Face, type Family } from "../fonts/catalogue.ts";
import { ascii, lettersIn, referredIn } from "../fonts/characters.ts";
import {
  charactersFor,
  chooseFonts,
  familiesNamedIn,
  familiesOfLooks,
  setsItalics,
} from "../fonts/choose.ts";
import { ownCode, ownStyles } from "../fonts/own-texts.ts";
import { isItalic, useInPage, type Use } from "../fonts/use.ts";
import { mostBytes } from "../html/decode.ts";
import { parsePage } from "../html/parse.ts";
import { applyEdits, type Edit } from "../html/source.ts";
import { attribute, parentOf, textOf, type Element, type Page } from "../html/tree.ts";
import { fontsMark, fontsSheet } from "../markup/our-files.ts";
import { isList } from "../prerender/lists.ts";
import { cutFont, type Reach } from "./subset.ts";

const markOf = (element: Element): string | undefined => attribute(element, "data-plainweave");

/** The attributes whose values a browser or our scripts may show. */
const shownAttribute = /^(value|placeholder|alt|label.*|data-(label|note|empty).*)$/;

/** The page's text outside its tags, styles and scripts. Comments are left in. */
function textBetweenTags({ text, elements }: Page): string {
  const tags = elements
    .filter(({ start }) => start >= 0)
    .flatMap(({ tagName, start, inside, close, end }): [number, number][] =>
      /^(style|script)$/.test(tagName)
        ? [[start, end]]
        : [
            [start, inside],
            [close, end],
          ],
    );
  const pieces: string[] = [];
  let from = 0;
  for (const [start, end] of tags.toSorted(([a], [b]) => a - b)) {
    pieces.push(text.slice(from, start));
    from = Math.max(from, end);
  }
  return [...pieces, text.slice(from)].join("");
}

/** The signs of ASCII that may be seen. All of them are in any page's markup. */
function signsIn(page: Page, css: string): string {
  // A list's data may have any.
  if (page.elements.some(isList)) return ascii;
  const values = page.elements.flatMap(({ attrs }) =>
    attrs.flatMap(({ name, value }) => (shownAttribute.test(name) ? value : [])),
  );
  const generated = css.match(/(?<=(?:content|list-style[\w-]*|--[\w-]+)\s*:\s*)["'][^;}]*/g) ?? [];
  const between = textBetweenTags(page);
  const shown = [between, referredIn(between), ...values, ...generated].join("");
  return Array.from(ascii)
    .filter((sign) => shown.includes(sign))
    .join("");
}

function isInHeading(element: Element | undefined): boolean {
  if (!element) return false;
  return /^h[12]$/.test(element.tagName) || isInHeading(parentOf(element));
}

function reachOf(page: Page, ownCss: string): Reach {
  const own = ownCss + ownCode(page);
  return {
    isTuned: /font-?(variation|feature|variant)|stretch|expanded/i.test(own),
    hasLightWeights: /(weight|font)["']?\s*[:=][^;}\n]*\b([1-3]\d\d|lighter)\b/i.test(own),
    hasItalicHeadings:
      setsItalics(ownCss) ||
      page.elements.some((element) => isItalic(element) && isInHeading(element)),
  };
}

/** The licence asks to go with each copy. All have the same terms, after their own first paragraph. */
function licencesOf(families: Family[]): string {
  const texts = families.map(({ licence }) => readDist(licence).replaceAll("\r\n", "\n").trim());
  const notices = texts.map((text) => text.slice(0, text.indexOf("\n\n")));
  const terms = new Set(texts.map((text) => text.slice(text.indexOf("\n\n"))));
  return `/*!\n${notices.join("\n")}${[...terms].join("")}\n*/`;
}

async function sheetFor(page: Page, use: Use, names: string[], ownCss: string): Promise<string> {
  const ours = page.elements.filter(
    (element) => element.tagName === "style" && markOf(element) !== undefined,
  );
  const css = [...ours.map(textOf), ownCss].join("\n");
  const seen = { ...use, letters: use.letters + lettersIn(ownCss) + signsIn(page, css) };
  const hasItalics = use.hasItalics || use.isLive || setsItalics(css);
  // What a reader types is upright.
  const upright = charactersFor(seen, use.isLive || use.hasFields);
  const families = chooseFonts(names, upright, hasItalics ? charactersFor(seen, use.isLive) : "");
  const reach = reachOf(page, ownCss);
  const files = new Map<Face, Buffer>();
  for (const face of families.flatMap(({ faces }) => faces))
    files.set(face, await cutFont(face, reach));
  const urlOf = (face: Face): string =>
    `data:font/woff2;base64,${files.get(face)?.toString("base64")}`;
  return `${printFonts(families, urlOf)}\n${licencesOf(families)}`;
}

/** It goes where the author linked the fonts, or else after the tags that we put in the head. */
function editFor({ elements }: Page, place: Element | undefined, sheet: string): Edit {
  if (place) return [place.inside, place.close, sheet];
  const isOursInHead = (element: Element): boolean =>
    parentOf(element)?.tagName === "head" &&
    (markOf(element) ?? attribute(element, "charset")) !== undefined;
  const end = elements.findLast(isOursInHead)?.end ?? 0;
  return [end, end, `\n<style data-plainweave="${fontsSheet}">${sheet}</style>`];
}

/** Takes what `inline` gives. */
export async function withFonts(html: string): Promise<string> {
  // Most pages needn't be parsed again. An imported sheet may have been our fonts.css.
  if (!/data-look|data:text\/css/i.test(html) && !html.includes(fontsMark)) return html;
  const page = parsePage(html);
  const use = useInPage(page);
  const ownCss = ownStyles(page);
  const place = page.elements.find(
    (element) => markOf(element) === fontsSheet && !page.inTemplate.has(element),
  );
  const { sheets } = readCatalogue();
  const hasLooks = page.elements.some((element) => sheets.includes(markOf(element) ?? ""));
  const ofLooks = hasLooks ? familiesOfLooks(use) : [];
  const isAskedFor = ofLooks.length > 0 || place !== undefined || ownCss.includes(fontsMark);
  const names = isAskedFor ? [...ofLooks, ...familiesNamedIn(ownCss)] : [];
  if (names.length === 0) return html;
  const sheet = await sheetFor(page, use, names, ownCss);
  const finished = applyEdits(html, [editFor(page, place, sheet)]);
  if (Buffer.byteLength(finished) > mostBytes)
    throw new Error(
      "With its typefaces, the page would be over 32 MB. Add --no-fonts, or split it.",
    );
  return finished;
}
