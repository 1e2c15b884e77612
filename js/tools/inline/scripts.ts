// Which of our scripts go into a page.

import { kebab } from "../../core/binding/options.ts";
import * as scripted from "../../patterns/index.ts";
import { readDist } from "../files/dist.ts";
import { attribute, textOf, type Element } from "../html/tree.ts";

/** The files in dist/inline/ that the markup needs, or that the author's own scripts call. */
export function neededScripts(
  needs: Set<string>,
  had: Set<string | undefined>,
  scripts: Element[],
): string[] {
  // A script in another file may call any function of window.plainweave.
  if (
    (had.has("all") || had.has("plainweave.js")) &&
    scripts.some((script) => attribute(script, "src"))
  )
    return ["all"];
  const code = scripts.map(textOf).join("\n");
  const needed = Object.keys(scripted).filter(
    (name) => needs.has(kebab(name)) || (code.includes("plainweave") && code.includes(`${name}(`)),
  );
  const extras = `${needs.has("sanitizer") ? "-html" : ""}${needs.has("csv") ? "-csv" : ""}`;
  return [
    ...(had.has("theme.js") || had.has("theme") ? ["theme"] : []),
    ...needed.map((name) => kebab(name) + (name === "cardList" ? extras : "")),
  ];
}

export const scriptTag = (name: string): string =>
  `<script data-plainweave="${name}">${readDist({ all: "plainweave.js", theme: "theme.js" }[name] ?? `inline/${name}.js`).trim()}</script>`;
