import assert from "node:assert";
import { repeat } from "../support/markup.ts";
import { mainThread, onPage, race } from "./harness.ts";
import { lists, rowCost } from "./lists.ts";
import { bindCost, carousels, swipeCost } from "./reels.ts";

const css = '@import "/dist/plainweave.css";';

const timeline = (count: number) =>
  `<ol data-layout="timeline">${repeat(count, (index) => `<li><time>Day ${index}</time><article><h3>Release ${index}</h3><p>What changed in release ${index}, and why.</p></article></li>`)}</ol>`;

const bareAlternate = (count: number) =>
  `<ol data-layout="alternate">${repeat(count, (index) => `<li><div>Release ${index}</div></li>`)}</ol>`;

/** Parsing, style, layout and paint, until the frame with the whole timeline has been drawn. */
const firstFrame = (count: number, style: string, markup = timeline) =>
  onPage({ css: style, html: "" }, async (page) => {
    const [time, entries] = await page.evaluate(async (html) => {
      const began = performance.now();
      document.body.innerHTML = html;
      await frames(1);
      await new Promise((drawn) => setTimeout(drawn));
      return [performance.now() - began, $$("li").length];
    }, markup(count));
    assert.equal(entries, count);
    return time;
  });

const everything = `<div data-layout="reel deck" data-loop data-controls data-effect="cube">${repeat(5, () => "<p>Slide</p>")}</div>
  <ul data-layout="grid" data-items='[{"at":"2031-05"}]'><template><li><time data-format="date" data-field-attr="datetime: at"></time></li></template></ul>
  <slide-accept>Slide</slide-accept><input type="range" data-scroll-safe>`;

const leftBehind = () =>
  onPage({ css, script: 'import "/dist/auto.js"', html: "" }, async (page, metric) => {
    const cycle = (times: number) =>
      page.evaluate(
        async ([html, count]) => {
          for (let round = 0; round < count; round++) {
            document.body.innerHTML = html;
            await until(
              () =>
                $("[data-current]") && $("time")?.title && $(".slide-track") && $("input[style]"),
            );
            await frames(1);
            document.body.replaceChildren();
          }
          await frames(3);
        },
        [everything, times] as const,
      );
    const take = async () => ({
      nodes: await metric("Nodes"),
      listeners: await metric("JSEventListeners"),
      heapKB: Math.round((await metric("JSHeapUsedSize")) / 1024),
    });
    // The first rounds load and compile the code.
    await cycle(200);
    const before = await take();
    await cycle(200);
    console.log(
      "\n200 rounds of adding and removing every pattern\n  before",
      before,
      "\n  after ",
      await take(),
    );
  });

const bindAndIdle = () =>
  onPage({ css, html: everything.replace(/<ul.*<\/ul>/, "") }, async (page, metric) => {
    const shift = await page.evaluate(async () => {
      let total = 0;
      new PerformanceObserver((list) =>
        list.getEntries().forEach((entry) => (total += entry.value)),
      ).observe({ type: "layout-shift" });
      await import("/dist/auto.js");
      await until(() => $("[data-current]") && $(".slide-track") && $("input[style]"));
      await frames(10);
      return total;
    });
    const before = await metric(...mainThread);
    await page.waitForTimeout(2000);
    console.log(
      `\nBinding a reel and both sliders\n  layout shift ${shift}\n  script, style and layout in 2 idle seconds: ${((await metric(...mainThread)) - before).toFixed(1)} ms`,
    );
  });

const tenfold = (title: string, cost: (count: number) => Promise<number>, unit?: string) =>
  race(title, { "1,000": () => cost(1000), "10,000": () => cost(10_000) }, unit, 5);

export const benchmarks = {
  timeline: () =>
    race(
      "First frame of a 10,000-entry timeline",
      { Unstyled: () => firstFrame(10_000, ""), Plainweave: () => firstFrame(10_000, css) },
      "ms",
      5,
    ),
  async scale() {
    await tenfold("Reel: bind", (count) => bindCost(carousels.Plainweave(count)));
    await tenfold("Reel: two swipes", (count) => swipeCost(carousels.Plainweave(count)));
    await tenfold(
      "Reel: heap",
      async (count) => (await bindCost(carousels.Plainweave(count), ["JSHeapUsedSize"])) / 1024,
      "KB",
    );
    await tenfold("List: create, update and replace", (count) => rowCost(lists.Plainweave, count));
    await tenfold("List: heap", (count) => rowCost(lists.Plainweave, count, "memory"), "KB");
    await tenfold("Timeline: first frame", (count) => firstFrame(count, css));
    await tenfold("Alternate timeline with no stamps or cards: first frame", (count) =>
      firstFrame(count, css, bareAlternate),
    );
  },
  idle: bindAndIdle,
  leaks: leftBehind,
};
