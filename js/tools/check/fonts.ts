// A copy of our fonts.css that has been parted from its files.

import { attribute } from "../html/tree.ts";
import { fontsSheet, ourFile } from "../markup/our-files.ts";
import { quote, type Rule } from "./rule.ts";

export const checkFonts: Rule = ({ elements }, { warn, read, find }) => {
  for (const link of elements.filter(({ tagName }) => tagName === "link")) {
    const url = attribute(link, "href")?.trim() ?? "";
    const bytes = ourFile(url, read) === fontsSheet ? read?.(url) : undefined;
    if (!bytes) continue;
    const folder = url.replace(/[?#].*/, "").replace(/[^/]*$/, "");
    const files = new TextDecoder().decode(bytes).match(/(?<=url\()fonts\/[^)]+/g) ?? [];
    // An author may leave out the typefaces that the site doesn't use.
    if (files.length > 0 && files.every((file) => find?.(folder + file) === null))
      warn(link, "href", `${quote(url)} has no fonts to load. Copy the folder fonts/ beside it.`);
  }
};
