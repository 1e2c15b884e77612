// The example at the head of each library's own manual, in our spelling.

import { drag, press } from "../support/mouse.ts";
import { expect, showing, test } from "./support.ts";

test("page-switch: a vertical loop with mouse and keys, and a transition of your own", async ({ show, tab, rest }) => {
  await show('data-effect="custom cover" data-loop data-wheel="step" data-easing="linear"', { layout: "deck vertical" });
  await tab.evaluate(() => reel.update({ effect: (page, position) => (page.style.opacity = 1 - Math.abs(position)) }));
  await drag(tab, { x: 300, y: 20 }, 0, 150);
  expect(await rest()).toMatchObject(showing(5));
  await tab.evaluate(() => $("#reel").focus());
  await press(tab, "ArrowDown");
  expect(await rest()).toMatchObject(showing(0));
  expect(await tab.evaluate(() => [css("#a0").opacity, css("#a1").opacity, box("#a1").top - box("#a0").top])).toEqual(["1", "0", 0]);
});

test("pure-swipe-slider: a change tells its index, item and direction", async ({ show, tab, rest }) => {
  await show('data-wheel="step" data-start="1"', { layout: "deck" });
  await tab.evaluate(() => void record("reel:drag-start", "reel:change", "reel:drag-end", "reel:settle"));
  await drag(tab, { x: 550, y: 100 }, -400);
  await rest();
  expect(await tab.evaluate(() => log.map(([type, { index, item, direction }]) => `${type.slice(5)} ${index} ${item.id} ${direction}`).slice(1))).toEqual(["change 2 a2 1", "drag-end 2 a2 1", "settle 2 a2 1"]);
});

test("Vevet Snap: centred slides with a gap, that no swipe moves", async ({ show, tab, rest }) => {
  await show('data-snap="center" data-contain="off" data-drag="none" data-step="2"', { style: "#reel { --pw-gap: 1.25rem; --pw-size: 25vw }" });
  await drag(tab, { x: 500, y: 100 }, -300);
  expect([(await rest()).index, await tab.evaluate(() => box("#a0").x)]).toEqual([0, 300]);
  expect(await tab.evaluate(async () => (await reel.next(), [reel.index, box("#a2").x, box("#a3").left - box("#a2").right]))).toBeNear([2, 300, 20], 0.5);
});

test("Slidy: an action that takes options, and has update and destroy", async ({ open, tab }) => {
  await open("<section><p>a<p>b<p>c<p>d<p>e<p>f</section>", { width: 600 });
  const seen = await tab.evaluate(async () => {
    const before = $("section").outerHTML;
    const action = (await import("/dist/reel.js")).reel($("section"), { start: 1, step: 2, dragThreshold: 2.5, friction: 0.1, duration: 30, easing: "cubic", snap: "center", loop: true, effect: "stairs" });
    await action.next();
    const found = [action.index, Math.round(box(action.item).x - box("section").x)];
    action.update({ loop: false });
    action.destroy();
    return [...found, $("section").outerHTML === before, warnings];
  });
  expect(seen).toEqual([3, 0, true, []]);
});
