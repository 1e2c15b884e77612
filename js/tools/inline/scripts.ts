// Which of our scripts go into a page.

import { kebab } from "../../core/binding/options.ts";
import * as scripted from "../../patterns/index.ts";
import { readDist } from "../files/dist.ts";
import { attribute, textOf, type Element } from "../html/tree.ts";

/** The name under which the whole classic script is inlined. */
const everything = "all";

/** A card list has the sanitizer and the CSV reader built in only where the page needs them. */
function cardListScript(needs: Set<string>): string {
  const html = needs.has("sanitizer") ? "-html" : "";
  const csv = needs.has("csv") ? "-csv" : "";
  return `card-list${html}${csv}`;
}

/** The names of the scripts that the markup needs, or that the author's own scripts call. */
export function neededScripts(
  needs: Set<string>,
  had: Set<string | undefined>,
  scripts: Element[],
): string[] {
  const hadEverything = had.has(everything) || had.has("plainweave.js");
  // A script in another file may call any function of window.plainweave.
  if (hadEverything && scripts.some((script) => attribute(script, "src"))) return [everything];

  const code = scripts.map(textOf).join("\n");
  const isCalled = (name: string): boolean =>
    code.includes("plainweave") && code.includes(`${name}(`);
  const patterns = Object.keys(scripted)
    .filter((name) => needs.has(kebab(name)) || isCalled(name))
    .map((name) => (name === "cardList" ? cardListScript(needs) : kebab(name)));
  const hadTheme = had.has("theme.js") || had.has("theme");
  return hadTheme ? ["theme", ...patterns] : patterns;
}

function fileOf(name: string): string {
  if (name === everything) return "plainweave.js";
  return name === "theme" ? "theme.js" : `inline/${name}.js`;
}

export function scriptTag(name: string): string {
  // Inside a <script>, "<!--" can make the parser miss the end tag. The HTML standard advises this escape.
  const code = readDist(fileOf(name)).trim().replaceAll("<!--", "\\x3C!--");
  return `<script data-plainweave="${name}">${code}</script>`;
}
