import { chromiumOnly } from "../support/test.ts";
import { expect, showing, test } from "./support.ts";

const tallPage = { style: "body { height: 3000px }" };

test.describe("the wheel", chromiumOnly, () => {
  test.beforeEach(({ tab }) => tab.mouse.move(300, 100));

  test("is the page's unless asked for", async ({ show, tab, rest }) => {
    await show("", tallPage);
    await tab.mouse.wheel(0, 50);
    await expect.poll(() => tab.evaluate(() => scrollY)).toBe(50);
    expect(await rest()).toMatchObject({ index: 0 });
  });

  test("moves the reel at its speed, and then the page", async ({ show, tab, rest }) => {
    await show('data-wheel data-wheel-speed="2" data-snap="none"', tallPage);
    await tab.evaluate(() => void record("reel:wheel-start", "reel:wheel-end"));
    await tab.mouse.wheel(0, 130);
    expect(await rest()).toMatchObject({ position: 260 });
    expect(await tab.evaluate(() => [scrollY, ...log.map(([type]) => type)])).toEqual([
      0,
      "reel:wheel-start",
      "reel:wheel-end",
    ]);
    await tab.mouse.wheel(0, 500);
    expect(await rest()).toMatchObject({ position: 600 });
    await tab.mouse.wheel(0, 40);
    await expect.poll(() => tab.evaluate(() => scrollY)).toBe(40);
  });

  test("gets to the next item in one notch, across the seam too, and lets the page go after two laps", async ({
    show,
    tab,
    rest,
  }) => {
    await show("data-wheel data-loop", { ...tallPage, layout: "deck", count: 3 });
    await tab.mouse.wheel(0, -100);
    expect(await rest()).toMatchObject(showing(2));
    await tab.mouse.wheel(0, 3600);
    expect(await rest()).toMatchObject(showing(2));
    await tab.mouse.wheel(0, 40);
    await expect.poll(() => tab.evaluate(() => scrollY)).toBe(40);
  });

  for (const [x, y] of [
    [0, 1],
    [1, 0],
  ]) {
    test(`steps once for a ${x ? "sideways" : "downward"} swipe with a long tail`, async ({
      show,
      tab,
      rest,
    }) => {
      await show('data-wheel="step"', { ...tallPage, layout: "deck" });
      for (const delta of [
        4,
        20,
        70,
        140,
        ...Array.from({ length: 30 }, (_, tick) => Math.ceil(120 * 0.85 ** tick)),
      ])
        await tab.mouse.wheel(delta * x, delta * y);
      expect(await rest()).toMatchObject(showing(1));
      expect(await tab.evaluate(() => scrollY)).toBe(0);
    });
  }

  test("leaves zoom alone, and whatever scrolls inside an item", async ({ show, tab, rest }) => {
    await show("data-wheel", {
      item: (index) =>
        index === 1
          ? '<div id="inner" style="height: 190px; overflow: auto"><p style="height: 900px"></p></div>'
          : "",
    });
    await tab.mouse.wheel(0, 60);
    await expect.poll(() => tab.evaluate(() => $("#inner").scrollTop)).toBe(60);
    await tab.evaluate(() =>
      addEventListener("wheel", (event) => (window.wasTaken = event.defaultPrevented)),
    );
    await tab.mouse.move(100, 100);
    await tab.keyboard.down("Control");
    await tab.mouse.wheel(0, 100);
    await expect.poll(() => tab.evaluate(() => window.wasTaken)).toBe(false);
    expect(await rest()).toMatchObject({ position: 0 });
  });
});

// No driver sends lines, so this one event is made by script.
test("a wheel that counts in lines moves 40 px for each", async ({ show, tab, rest }) => {
  await show('data-wheel data-snap="none"');
  await tab.evaluate(() =>
    $("#a1").dispatchEvent(
      new WheelEvent("wheel", { deltaY: 3, deltaMode: 1, bubbles: true, cancelable: true }),
    ),
  );
  expect(await rest()).toMatchObject({ position: 120 });
});
