// A whole page with one carousel, from navigation to rest, with parsing and compiling counted.

import { readFileSync } from "node:fs";
import { repeat } from "../support/markup.ts";
import { fromRoot } from "../support/paths.ts";
import { gzipped } from "../support/sizes.ts";
import { browser, bundle, mapValues, race, server } from "./harness.ts";

const pico = readFileSync(
  fromRoot("tests/bench/peers/node_modules/@picocss/pico/css/pico.classless.min.css"),
  "utf8",
);
const slides = (name = "") =>
  repeat(8, (index) => `<div class="${name}"><h3>Slide ${index}</h3><p>A few words.</p></div>`);
const prose = repeat(
  12,
  (index) =>
    `<section><h2>Part ${index}</h2><p>Some <a href="#a">plain</a> words.</p><ul>${repeat(4, () => "<li>An item</li>")}</ul></section>`,
);

const ours = (body: string) =>
  `<link rel="stylesheet" href="/dist/plainweave.css"><script type="module" src="/dist/auto.js"></script>${body}`;

const withPico = (name: string, css: string, script: string, body: string) =>
  `<link rel="stylesheet" href="${server.file(`/${name}.css`, pico + bundle(css, "css"))}"><script type="module" src="${server.file(`/${name}.js`, bundle(script))}"></script>${body}`;

const deck = `<div data-layout="reel deck" data-controls>${slides()}</div>`;

/** Each has arrows and dots, and a selector that matches once they are there. */
const pages = () => ({
  Plainweave: [ours(deck), "[data-part=dot]"],
  "Pico and Embla": [
    withPico(
      "embla",
      "#c { overflow: hidden } #c > * { display: flex } #c > * > * { flex: 0 0 100% }",
      `import Embla from "embla-carousel";
      const it = Embla(document.querySelector("#c"));
      const add = (text, onclick) => document.querySelector("nav").append(Object.assign(document.createElement("button"), { textContent: text, onclick }));
      add("<", () => it.scrollPrev()); it.scrollSnapList().forEach((_, index) => add("o", () => it.scrollTo(index))); add(">", () => it.scrollNext());`,
      `<div id="c"><div>${slides()}</div></div><nav></nav>`,
    ),
    "nav button",
  ],
  "Pico and Splide": [
    withPico(
      "splide",
      '@import "@splidejs/splide/css";',
      'import Splide from "@splidejs/splide"; new Splide(".splide").mount()',
      `<div class="splide"><div class="splide__track"><div class="splide__list">${slides("splide__slide")}</div></div></div>`,
    ),
    ".splide__pagination__page",
  ],
  "Pico and Swiper": [
    withPico(
      "swiper",
      '@import "swiper/css"; @import "swiper/css/navigation"; @import "swiper/css/pagination";',
      `import Swiper from "swiper"; import { A11y, Navigation, Pagination } from "swiper/modules";
      new Swiper(".swiper", { modules: [A11y, Navigation, Pagination], pagination: { el: ".swiper-pagination" }, navigation: { nextEl: ".swiper-button-next", prevEl: ".swiper-button-prev" } })`,
      `<div class="swiper"><div class="swiper-wrapper">${slides("swiper-slide")}</div><div class="swiper-pagination"></div><div class="swiper-button-prev"></div><div class="swiper-button-next"></div></div>`,
    ),
    ".swiper-pagination-bullet",
  ],
});

/** On a phone with an empty cache. Gives the main thread's busy time, and the gzipped bytes of script. */
async function load([html, ready]: string[]) {
  const context = await browser.newContext({
    viewport: { width: 400, height: 700 },
    hasTouch: true,
  });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  const scripts = [];
  page.on(
    "response",
    (response) => response.url().endsWith(".js") && scripts.push(response.body()),
  );
  await page.goto(server.file("/empty.html", "<!doctype html>"));
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  await page.goto(
    server.file("/load.html", `<!doctype html><meta charset="utf-8">${html}${prose}`),
  );
  // A fixed wait, because watching for rest would be work on the main thread.
  await page.waitForTimeout(400);
  const { metrics } = await session.send("Performance.getMetrics");
  await page.waitForSelector(ready, { state: "attached", timeout: 100 });
  const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipped(body), 0);
  await context.close();
  return { time: metrics.find(({ name }) => name === "TaskDuration").value * 1000, bytes };
}

export const benchmarks = {
  load: () =>
    race(
      "A whole page with a carousel: main thread",
      mapValues(pages(), (page) => async () => (await load(page)).time),
    ),
  async fetched() {
    const all = {
      ...pages(),
      "A time": [ours('<time data-format="date">2031-05</time>'), "time[title]"],
      "A card list": [
        ours(`<ul data-items='["a"]'><template><li data-field="." id="row"></li></template></ul>`),
        "#row",
      ],
    };
    await race(
      "Script that a phone fetches, gzipped",
      mapValues(all, (page) => async () => (await load(page)).bytes),
      "B",
      1,
    );
  },
};
