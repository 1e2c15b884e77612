// What a stylesheet costs on a long page that uses none of its patterns.

import assert from "node:assert";
import { readFileSync } from "node:fs";
import { plainDocument } from "../support/markup.ts";
import { fromRoot } from "../support/paths.ts";
import { mapValues, onPage, race } from "./harness.ts";

const sheets = {
  "Pico, classless": "tests/bench/peers/node_modules/@picocss/pico/css/pico.classless.min.css",
  Plainweave: "dist/plainweave.css",
};

/** Runs in the page. */
async function show(html: string) {
  document.body.innerHTML = html;
  await frames();
  return $$("body *").length;
}

/** Runs in the page. Adds each paragraph in a frame of its own, at the end of a section or in the middle of one. */
async function addParagraphs(count: number) {
  for (let index = 0; index < count; index++) {
    $(`#s${index * 2} > ${index % 2 ? "h3" : "table"}`).insertAdjacentHTML(
      "afterend",
      "<p>One more paragraph.</p>",
    );
    await frames(1);
  }
  await frames(1);
}

const cost = (path: string, isEdit: boolean, counters: string[]) =>
  onPage({ css: readFileSync(fromRoot(path), "utf8"), html: "" }, async (page, metric) => {
    const empty = await metric(...counters);
    assert.ok((await page.evaluate(show, plainDocument)) > 5500);
    const loaded = await metric(...counters);
    if (!isEdit) return loaded - empty;
    await page.evaluate(addParagraphs, 50);
    return (await metric(...counters)) - loaded;
  });

export const benchmarks = {
  async style() {
    for (const [kind, counters] of Object.entries({
      Style: ["RecalcStyleDuration"],
      "Style and layout": ["RecalcStyleDuration", "LayoutDuration"],
    })) {
      await race(
        `${kind}: loading a plain document of 120 sections`,
        mapValues(sheets, (path) => () => cost(path, false, counters)),
      );
      await race(
        `${kind}: adding 50 paragraphs to it, one in each frame`,
        mapValues(sheets, (path) => () => cost(path, true, counters)),
      );
    }
  },
};
