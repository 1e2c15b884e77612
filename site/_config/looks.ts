// The looks in the manual: one page in each, and the choices of the pickers.

import { composition, lookList } from "../../js/vocabulary/design.ts";
import { accents, lookUses } from "../../js/vocabulary/looks.ts";
import { findExample, type Example } from "./examples.ts";

const lookNames = Object.keys(lookUses);
const sampleUrl = (look: string): string => `/demos/looks-page-${look}.html`;

/** The sample page once in each look, so that they show side by side with no script. */
export function sampleInEachLook(): Example[] {
  const sample = findExample("looks-page");
  return lookNames.map((look) => ({
    ...sample,
    name: `${sample.name}-${look}`,
    title: `The ${look} look`,
    root: `lang="en" data-look="${look}"`,
  }));
}

const thumbnail = (look: string): string => `<li><article>
<div class="thumbnail" inert><iframe src="${sampleUrl(look)}" title="The ${look} look" loading="lazy"></iframe></div>
<h3><a href="${sampleUrl(look)}" rel="bookmark">${look}</a></h3>
</article></li>`;

export const sixLooks = (): string =>
  `<ul class="looks" data-layout="grid" data-columns="3">${lookNames.map(thumbnail).join("")}</ul>`;

/** What the skill says too, in Markdown. */
export const lookTexts = { lookList, composition };

export const sixLooksAsMarkdown = (): string =>
  `See it in ${lookNames.map((look) => `[${look}](${sampleUrl(look)})`).join(", ")}.`;

function options(none: string, names: string[], chosen: string[]): string {
  const named = names.map(
    (name) => `<option${chosen.includes(name) ? " selected" : ""}>${name}</option>`,
  );
  return `<option value="">${none}</option>${named.join("")}`;
}

export const lookOptions = (...chosen: string[]): string => options("No look", lookNames, chosen);

export const accentOptions = (...chosen: string[]): string =>
  options("Its own accent", accents, chosen);
