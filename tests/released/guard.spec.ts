// Proves that the recorded relations notice a broken layout.

import { chromiumShared, expect, test } from "../support/test.ts";
import { measure } from "./support/measure.ts";
import { readFrozen, serveExample, visit } from "./support/pages.ts";
import { broken, parsePages, widths } from "./support/relations.ts";

const examples = parsePages(readFrozen("0.2.0/examples.txt"));

/** An example, a width, the rule that breaks it, and what the guard must say. */
const faults: Record<string, [string, keyof typeof widths, string, RegExp]> = {
  "a grid turned to block": [
    "grid-cards",
    "wide",
    "[data-layout] { display: block }",
    /→ .+ now ↓/,
  ],
  "a reversed order": [
    "switcher-plans",
    "wide",
    "[data-layout] > :first-child { order: 1 }",
    /→ .+ now ←/,
  ],
  "a row that no longer stacks": [
    "switcher-plans",
    "phone",
    "[data-layout] { display: flex; flex-flow: row nowrap }",
    /↓ .+ now →/,
  ],
  "an overlapping timeline": [
    "timeline-releases",
    "wide",
    "li + li { margin-top: -5rem }",
    /li\.2 overlaps li\.1/,
  ],
  "a hidden item": [
    "grid-tiles",
    "phone",
    "[data-layout] > :last-child { display: none }",
    /not visible/,
  ],
  "a transparent item": ["recipes-dashboard", "wide", "td { opacity: 0 }", /td\S* is not visible/],
  "clipped cards": [
    "grid-cards",
    "phone",
    "article { height: 3rem; overflow: clip }",
    /sticks out/,
  ],
  "bare cards": [
    "grid-cards",
    "wide",
    "article { background: none; border: 0; box-shadow: none }",
    /article\S* is not a box/,
  ],
  "bare badges": [
    "card-badges",
    "wide",
    "mark { background: none; border: 0; box-shadow: none }",
    /mark\S* is not a box/,
  ],
};

for (const [fault, [name, width, rule, report]] of Object.entries(faults)) {
  test(`the guard notices ${fault}`, chromiumShared, async ({ tab, server }) => {
    const file = `${name}.html`;
    const lost = async () => broken(examples[file][width], await tab.evaluate(measure)).join("\n");
    await visit(tab, serveExample(server, "0.2.0", file), widths[width]);
    await expect.poll(lost).toBe("");
    await tab.addStyleTag({ content: rule });
    await expect.poll(lost).toMatch(report);
  });
}
