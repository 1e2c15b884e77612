import { drag } from "../support/mouse.ts";
import { chromiumOnly } from "../support/test.ts";
import { finger } from "../support/touch.ts";
import { expect, showing, test } from "./support.ts";

test(
  "a finger sends its events to the nearest reel alone",
  chromiumOnly,
  async ({ show, tab, rest }) => {
    const touch = await finger(tab);
    await show("", {
      layout: "deck",
      item: (index) =>
        index
          ? ""
          : '<div id="inner" data-layout="reel deck" style="margin: 0; height: 60px"><p>a<p>b</div>',
    });
    await tab.evaluate(() => {
      window.heard = [];
      for (const type of ["reel:touch-start", "reel:touch-end"])
        document.addEventListener(type, ({ target }) =>
          heard.push(`${target.id} ${type.slice(11)}`),
        );
    });
    await touch.tap({ x: 300, y: 20 });
    await touch.swipe({ x: 550, y: 150 }, -400);
    expect(await rest()).toMatchObject(showing(1));
    expect(await tab.evaluate(() => heard)).toEqual([
      "inner start",
      "inner end",
      "reel start",
      "reel end",
    ]);
  },
);

for (const [place, attributes, part] of [
  ["a part", "", 'data-drag="none"'],
  ["the reel", 'data-drag="none"', ""],
]) {
  test(
    `data-drag="none" on ${place} keeps the mouse and a finger out, and lets the page scroll`,
    chromiumOnly,
    async ({ show, tab, rest }) => {
      const touch = await finger(tab);
      await show(attributes, {
        layout: "deck",
        item: () => `<div ${part} style="height: 190px"><b>a</b></div>`,
        style: "body { height: 3000px }",
      });
      await drag(tab, { x: 550, y: 100 }, -400);
      await touch.swipe({ x: 550, y: 100 }, -400);
      expect(await rest()).toMatchObject(showing(0));
      await touch.swipe({ x: 300, y: 170 }, 0, -120);
      expect(await tab.evaluate(() => scrollY)).toBeGreaterThan(50);
    },
  );
}
