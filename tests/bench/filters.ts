import assert from "node:assert";
import { repeat } from "../support/markup.ts";
import { bundle, mapValues, onPage, race, type Setup } from "./harness.ts";

const words = ["mug", "jug", "bowl", "vase", "plate", "teapot", "dish"];

const rows = (count: number) =>
  repeat(
    count,
    (index) =>
      `<li><b class="name" data-field="name">${words[index % 7]} ${(index * 7919) % count}</b> <i class="price" data-field="price">${(index * 104_729) % 9973}</i></li>`,
  );

const page =
  (script: string) =>
  (count: number): Setup => ({
    script: bundle(script),
    html: `<input data-filter="rows"><select data-sort="rows"><option><option>price<option>name</select><div id="root"><ul id="rows" class="list">${rows(count)}</ul></div>`,
  });

/** Each sets `start`, `search` and `sort`. */
const contenders = {
  Plainweave: page(`import { filter } from "/dist/filter.js";
    const use = (control) => (value) => Object.assign($(control), { value }).dispatchEvent(new Event("input"));
    Object.assign(window, { start: () => $$("input, select").forEach((control) => filter(control)), search: use("input"), sort: use("select") })`),
  "List.js": page(`import List from "list.js"; let list;
    Object.assign(window, { start: () => (list = new List("root", { valueNames: ["name", "price"], page: 1e6 })), search: (text) => list.search(text), sort: (name) => list.sort(name) })`),
};

/** Runs in the page. When it is drawn, layout counts too, and a last search takes every row away. */
async function exercise(isDrawn: boolean) {
  let spent = 0;
  const seen = [];
  const steps = [
    () => start(),
    () => search("u"),
    () => search("jug"),
    () => sort("price"),
    () => search(""),
    () => sort("name"),
  ];
  for (const step of isDrawn ? [...steps, () => search("no such thing")] : steps) {
    const began = performance.now();
    step();
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    if (isDrawn) box("ul");
    spent += performance.now() - began;
    seen.push($$("li:not([hidden])").map(({ textContent }) => textContent));
    await frames(2);
  }
  const isRight = seen[3].every(
    (text, place, all) =>
      text.startsWith("jug") &&
      (place === 0 || Number(text.split(" ")[2]) >= Number(all[place - 1].split(" ")[2])),
  );
  if (isDrawn && box("ul").height > 0) return NaN;
  return isRight && seen[5][0].startsWith("bowl") && seen[5].length === seen[0].length
    ? spent
    : NaN;
}

const cost = (setup: Setup, { isMemory = false, isDrawn = false } = {}) =>
  onPage(setup, async (tab, metric) => {
    const before = await metric("JSHeapUsedSize");
    const time = await tab.evaluate(exercise, isDrawn);
    assert.ok(time > 0, "The rows are wrong.");
    return isMemory ? ((await metric("JSHeapUsedSize")) - before) / 1024 : time;
  });

export const benchmarks = {
  async filter() {
    await race(
      "Bind, search three times and sort twice, 10,000 rows: script",
      mapValues(contenders, (setup) => () => cost(setup(10_000))),
      "ms",
      9,
    );
    await race(
      "The same and a search that finds nothing: script, style and layout",
      mapValues(contenders, (setup) => () => cost(setup(10_000), { isDrawn: true })),
      "ms",
      9,
    );
    for (const isMemory of [false, true]) {
      const sizes = mapValues(
        { "10,000": 10_000, "100,000": 100_000 },
        (count) => () => cost(contenders.Plainweave(count), { isMemory }),
      );
      await race(
        `The same with ten times the rows: ${isMemory ? "heap" : "script"}`,
        sizes,
        isMemory ? "KB" : "ms",
        1,
      );
    }
  },
};
