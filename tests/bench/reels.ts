import assert from "node:assert";
import { readFileSync } from "node:fs";
import { setTimeout as wait } from "node:timers/promises";
import { repeat } from "../support/markup.ts";
import { fromRoot } from "../support/paths.ts";
import { finger } from "../support/touch.ts";
import { bundle, mainThread, mapValues, onPage, race, type Setup } from "./harness.ts";

const slides = (count: number, name = "") =>
  repeat(count, (index) => `<div class="${name}"><p id="s${index}">Slide ${index}</p></div>`);
const frame =
  "body { margin: 0; padding: 0 } #root { width: 600px; height: 200px; margin: 0 } p { margin: 0; height: 150px }";
/** Without the stop, a fling may pass several slides. */
const native =
  "#root { display: flex; overflow-x: auto; scroll-snap-type: x mandatory } #root > * { flex: 0 0 100%; scroll-snap-align: start; scroll-snap-stop: always }";

/** Each is a deck. `start` binds it, and returns the function that goes to its next slide. */
const carousel = (css: string, imports: string, start: string, html: (count: number) => string) => {
  const built = {
    css: `${css && bundle(css, "css")}${frame}`,
    script: bundle(`${imports}; window.start = (root) => { ${start} }`),
  };
  return (count: number): Setup => ({ ...built, html: html(count) });
};

const ours = (attributes: string) =>
  carousel(
    '@import "/dist/plainweave.css";',
    'import { reel } from "/dist/reel.js"',
    "return reel(root).next",
    (count) => `<div id="root" data-layout="reel deck" ${attributes}>${slides(count)}</div>`,
  );

export const carousels = {
  Plainweave: ours(""),
  "Plainweave, loop and dots": ours("data-loop data-controls"),
  "page-switch": carousel(
    "#root { position: relative; overflow: hidden } #root > * { position: absolute; inset: 0 }",
    // It needs sloppy mode, which a module can't give it.
    `new Function(${JSON.stringify(readFileSync(fromRoot("tests/bench/peers/node_modules/pageswitch/src/pageSwitch.js"), "utf8"))})()`,
    'const it = new pageSwitch(root, { direction: 0, transition: "scroll" }); return () => it.next()',
    (count) => `<div id="root">${slides(count)}</div>`,
  ),
  Embla: carousel(
    "#root { overflow: hidden } #root > * { display: flex; touch-action: pan-y } #root > * > * { flex: 0 0 100% }",
    'import Embla from "embla-carousel"',
    "return Embla(root).scrollNext",
    (count) => `<div id="root"><div>${slides(count)}</div></div>`,
  ),
  Blossom: carousel(
    `@import "@blossom-carousel/core/style.css"; ${native}`,
    'import { Blossom } from "@blossom-carousel/core"',
    "const it = Blossom(root); it.init(); return () => it.next()",
    (count) => `<div id="root">${slides(count)}</div>`,
  ),
  Swiper: carousel(
    '@import "swiper/css";',
    'import Swiper from "swiper"',
    "const it = new Swiper(root); return () => it.slideNext()",
    (count) =>
      `<div id="root" class="swiper"><div class="swiper-wrapper">${slides(count, "swiper-slide")}</div></div>`,
  ),
  Splide: carousel(
    '@import "@splidejs/splide/css/core";',
    'import Splide from "@splidejs/splide"',
    'const it = new Splide(root, { arrows: false, pagination: false }).mount(); return () => it.go(">")',
    (count) =>
      `<div id="root" class="splide"><div class="splide__track"><div class="splide__list">${slides(count, "splide__slide")}</div></div></div>`,
  ),
};

const noScript = carousel(native, "", "", (count) => `<div id="root">${slides(count)}</div>`);

const start = (page) =>
  page.evaluate(async () => {
    // In a callback, because the browser doesn't count the time of a script that the driver sends.
    requestAnimationFrame(() => (window.next = window.start($("#root"))));
    await frames(6);
  });

/** Proves that the work was done. */
const isShowing = (page, index: number) =>
  page.waitForFunction(
    (id) =>
      document.elementFromPoint(2, 50)?.id === id && document.elementFromPoint(597, 50)?.id === id,
    `s${index}`,
    { timeout: 5000, polling: 100 },
  );

export const bindCost = (setup: Setup, metrics = mainThread) =>
  onPage(setup, async (page, metric) => {
    const before = await metric(...metrics);
    await start(page);
    const cost = (await metric(...metrics)) - before;
    await page.evaluate(() => void window.next());
    await isShowing(page, 1);
    return cost;
  });

export const swipeCost = (setup: Setup) =>
  onPage(setup, async (page, metric) => {
    await start(page);
    const touch = await finger(page);
    const before = await metric(...mainThread);
    for (const _ of [1, 2]) {
      await touch.fling({ x: 550, y: 80 }, -400, 0, 16);
      // A fixed wait, because watching for rest would be work on the main thread.
      await page.waitForTimeout(1000);
    }
    const cost = (await metric(...mainThread)) - before;
    await isShowing(page, 2);
    return cost;
  });

/** Counts the different pictures that reach the screen while a script holds the main thread. */
const picturesWhileBlocked = (setup: Setup) =>
  onPage(setup, async (page) => {
    await start(page);
    const session = await page.context().newCDPSession(page);
    const pictures = [];
    session.on("Page.screencastFrame", ({ data, sessionId }) => {
      pictures.push({ data, time: Date.now() });
      session.send("Page.screencastFrameAck", { sessionId }).catch(() => {});
    });
    await session.send("Page.startScreencast");
    // A trackpad's swipe, because the driver's touches wait for the main thread even on a page with no script.
    const swipe = session.send("Input.synthesizeScrollGesture", {
      x: 300,
      y: 80,
      xDistance: -1500,
      speed: 500,
      gestureSourceType: "mouse",
    });
    await wait(400);
    const [from, to] = await page.evaluate(() => {
      const began = Date.now();
      while (Date.now() < began + 2000);
      return [began, Date.now()];
    });
    await swipe;
    assert.ok(pictures.length > 0);
    return new Set(
      pictures.filter(({ time }) => time > from + 200 && time < to).map(({ data }) => data),
    ).size;
  });

export const benchmarks = {
  bind: () =>
    race(
      "Bind a reel of 1,000 items: script, style and layout",
      mapValues(carousels, (setup) => () => bindCost(setup(1000))),
    ),
  swipe: () =>
    race(
      "Two touch swipes, 50 items: script, style and layout",
      mapValues({ ...carousels, "No script": noScript }, (setup) => () => swipeCost(setup(50))),
      "ms",
      5,
    ),
  blocked: () =>
    race(
      "A trackpad swipe while the main thread is blocked for 2 s",
      mapValues(
        { Plainweave: carousels.Plainweave, "No script": noScript },
        (setup) => () => picturesWhileBlocked(setup(50)),
      ),
      "pictures",
      3,
    ),
};
