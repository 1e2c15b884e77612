// The recipes: their gallery, and each as a file to download.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { inline } from "../../js/tools/inline/index.ts";
import { recipes, type Recipe } from "../../js/vocabulary/recipes.ts";

export const allRecipes: Recipe[] = Object.values(recipes).flat();

const card = ({ name, title, summary }: Recipe): string => `<li><article>
<div class="thumbnail" inert><iframe src="/demos/recipes-${name}.html" title="${title}" loading="lazy"></iframe></div>
<h3><a href="/demos/recipes-${name}.html" rel="bookmark">${title}</a></h3><p data-text="small muted">${summary}</p>
<footer data-layout="cluster"><a href="/recipes/${name}/" aria-label="Markup: ${title}">Markup</a> <a href="/downloads/recipes-${name}.html" aria-label="Download: ${title}" download="${name}.html">Download</a></footer>
</article></li>`;

export const gallery = (): string =>
  Object.entries(recipes)
    .map(
      ([group, list]) =>
        `<h2>${group}</h2>\n<ul data-layout="grid" data-size="s" data-columns="3">${list.map(card).join("")}</ul>`,
    )
    .join("\n");

export const galleryAsMarkdown = (): string =>
  allRecipes
    .map(({ name, title, summary }) => `- [${title}](/demos/recipes-${name}.html): ${summary}`)
    .join("\n");

export function writeDownloads(): void {
  mkdirSync("_site/downloads", { recursive: true });
  for (const { name } of allRecipes) {
    const file = `_site/demos/recipes-${name}.html`;
    writeFileSync(`_site/downloads/recipes-${name}.html`, inline(readFileSync(file), file).html);
  }
}
