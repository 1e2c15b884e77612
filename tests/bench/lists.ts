import assert from "node:assert";
import { bundle, mapValues, onPage, race, type Setup } from "./harness.ts";

const template =
  '<template><li><h3 data-field="name"></h3><p data-field="price"></p><a data-field-attr="href: url">More</a></li></template>';

/** Each script sets `show`, which makes #root show an array of items by key. */
const list = (script: string, inside = ""): Setup => ({
  script: bundle(`const root = document.querySelector("#root"); ${script}`),
  html: `<ul id="root">${inside}</ul>`,
});

const handWritten = `
  const model = document.createElement("li");
  model.innerHTML = "<h3> </h3><p> </p><a>More</a>";
  let rows = new Map();
  window.show = (items) => {
    const old = rows;
    rows = new Map();
    for (const item of items) {
      let row = old.get(item.id);
      if (!old.delete(item.id)) {
        const li = model.cloneNode(true), h3 = li.firstChild;
        row = { li, name: h3.firstChild, price: h3.nextSibling.firstChild, link: li.lastChild, item: {} };
      }
      if (row.item.name !== item.name) row.name.data = item.name;
      if (row.item.price !== item.price) row.price.data = item.price;
      if (row.item.url !== item.url) row.link.setAttribute("href", item.url);
      row.item = item;
      rows.set(item.id, row);
    }
    for (const { li } of old.values()) li.remove();
    let next = root.firstChild;
    for (const { li } of rows.values()) li === next ? (next = li.nextSibling) : root.insertBefore(li, next);
  };`;

export const lists = {
  Plainweave: list(
    'import { cardList } from "/dist/card-list.js"; window.show = cardList(root).setItems',
    template,
  ),
  "Plainweave, with auto.js": list(
    'import "/dist/auto.js"; import { cardList } from "/dist/card-list.js"; window.show = cardList(root).setItems',
    template,
  ),
  "Hand-written": list(handWritten),
  "lit-html":
    list(`import { html, render } from "lit-html"; import { repeat } from "lit-html/directives/repeat.js";
    window.show = (items) => render(repeat(items, (item) => item.id, (item) => html\`<li><h3>\${item.name}</h3><p>\${item.price}</p><a href=\${item.url}>More</a></li>\`), root)`),
  Preact: list(`import { h, render } from "preact";
    window.show = (items) => render(items.map((item) => h("li", { key: item.id }, h("h3", null, item.name), h("p", null, item.price), h("a", { href: item.url }, "More"))), root)`),
  Alpine: list(
    'import Alpine from "alpinejs"; Alpine.store("list", { items: [] }); root.setAttribute("x-data", ""); Alpine.start(); window.show = (items) => (Alpine.store("list").items = items)',
    '<template x-for="item in $store.list.items" :key="item.id"><li><h3 x-text="item.name"></h3><p x-text="item.price"></p><a :href="item.url">More</a></li></template>',
  ),
};

/** Runs in the page. Creates the rows, changes every tenth, then replaces them all. Layout is the same for all, and isn't counted. */
async function exercise(count: number) {
  const make = (first) =>
    Array.from({ length: count }, (_, place) => ({
      id: first + place,
      name: `Item ${first + place}`,
      price: `€${place}`,
      url: `/items/${first + place}`,
    }));
  let spent = 0;
  for (const items of [
    make(0),
    make(0).map((item, place) => (place % 10 ? item : Object.assign(item, { name: "New" }))),
    make(count),
  ]) {
    const began = performance.now();
    window.show(items);
    // Observers and schedulers finish in microtasks.
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    spent += performance.now() - began;
    if (
      $$("li")
        .map((row) => row.textContent + row.lastChild.getAttribute("href"))
        .join() !== items.map(({ name, price, url }) => `${name}${price}More${url}`).join()
    )
      return NaN;
    await frames(2);
  }
  return spent;
}

export const rowCost = (setup: Setup, count: number, wanted: "time" | "memory" = "time") =>
  onPage(setup, async (page, metric) => {
    const before = await metric("JSHeapUsedSize");
    const time = await page.evaluate(exercise, count);
    assert.ok(time > 0, "The rows are wrong.");
    return wanted === "time" ? time : ((await metric("JSHeapUsedSize")) - before) / 1024;
  });

export const benchmarks = {
  rows: () =>
    race(
      "Create, update and replace 1,000 rows: script",
      mapValues(lists, (setup) => () => rowCost(setup, 1000)),
    ),
};
