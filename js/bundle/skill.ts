// An Agent Skill. Its names come from the vocabulary, and its pages from the manual's recipes.

import { asPage, findExample } from "../../site/_config/examples.ts";
import { design } from "../vocabulary/design.ts";
import { recipes } from "../vocabulary/recipes.ts";
import { llmsText } from "./llms.ts";

const list = Object.values(recipes).flat();

const skill = `---
name: plainweave
description: Writes finished web pages and reports from plain semantic HTML with the Plainweave stylesheet, then checks them in a browser and packs them into one file. Use it for a landing page, documentation, a dashboard, a report, slides, a catalogue or any other static HTML page that should look good with no CSS.
license: MIT
compatibility: Needs Node 20 or later and the plainweave package. Rendering also needs Chrome.
---

# Plainweave

Write semantic HTML with data attributes, and no classes or CSS. Read [reference.md](reference.md) first: it has every name.

${design}

## The loop

1. **Write.** Compose the page as above; the recipes below show the markup. Point its links and its script at \`node_modules/plainweave/dist/\`.
2. **Check.** \`npx plainweave check page.html --fix\` mends what has one sure answer, and says what to write for the rest.
3. **Render.** \`npx plainweave check page.html --render --shots shots\` opens the page narrow and wide, light and dark. It reports sideways scroll, cut or overlapping text, broken pictures, console errors, empty lists and faults of accessibility. Open the pictures in \`shots\` and look at them. Mend the markup, and repeat until it is clean.
4. **Inline.** \`npx plainweave inline page.html -o finished.html\` makes one file to send. It names anything that it had to leave out.

For a whole site, run \`npx plainweave build FOLDER\` in place of the last step. \`--dry-run\` lists what a command would change. An output never replaces a file that Plainweave did not write, unless given \`--force\`: ask the user first.

## Recipes

Their words, links and pictures are samples. Replace them all.

${list.map(({ name, title, summary }) => `- [${title}](recipes/recipes-${name}.html): ${summary}`).join("\n")}
`;

export const skillFiles = (): Record<string, string> => ({
  "skill/SKILL.md": skill,
  "skill/reference.md": llmsText,
  ...Object.fromEntries(
    list.map(({ name }) => [
      `skill/recipes/recipes-${name}.html`,
      asPage(findExample(`recipes-${name}`), "../../"),
    ]),
  ),
});
