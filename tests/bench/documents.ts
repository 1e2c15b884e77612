// What a stylesheet costs on a long page that uses none of its patterns.

import assert from "node:assert";
import { readFileSync } from "node:fs";
import { plainDocument } from "../support/markup.ts";
import { fromRoot } from "../support/paths.ts";
import { mapValues, onPage, race } from "./harness.ts";

const pico = "tests/bench/peers/node_modules/@picocss/pico/css/pico.classless.min.css";

const contenders = {
  "Pico, classless": { path: pico },
  "plainweave.css": { path: "dist/plainweave.css" },
  "The same, with data-page": { path: "dist/plainweave.css", pageWidth: "narrow" },
  "classless.css": { path: "dist/classless.css" },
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

const cost = ({ path, pageWidth = "" }, width: number, isEdit: boolean) =>
  onPage({ css: readFileSync(fromRoot(path), "utf8"), html: "" }, async (page, metric) => {
    await page.setViewportSize({ width, height: 600 });
    await page.evaluate(async (value) => {
      if (value) document.body.dataset.page = value;
      await frames();
    }, pageWidth);
    const empty = await metric("RecalcStyleDuration");
    assert.ok((await page.evaluate(show, plainDocument)) > 5500);
    const loaded = await metric("RecalcStyleDuration");
    if (!isEdit) return loaded - empty;
    await page.evaluate(addParagraphs, 50);
    return (await metric("RecalcStyleDuration")) - loaded;
  });

export const benchmarks = {
  async style() {
    for (const width of [400, 1280]) {
      await race(
        `Style at ${width} px: loading a plain document of 120 sections`,
        mapValues(contenders, (contender) => () => cost(contender, width, false)),
      );
      await race(
        `Style at ${width} px: adding 50 paragraphs to it, one in each frame`,
        mapValues(contenders, (contender) => () => cost(contender, width, true)),
      );
    }
  },
};
