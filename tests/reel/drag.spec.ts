import { click, drag, pull } from "../support/mouse.ts";
import { chromiumOnly } from "../support/test.ts";
import { finger } from "../support/touch.ts";
import { directions, expect, middle, showing, test } from "./support.ts";

for (const { name, layout, dir, x, y } of directions) {
  const from = { x: 300 + x * 200, y: 100 + y * 70 };

  test(`${name}: the reel follows the mouse, and lands on the nearest item`, async ({
    show,
    tab,
    rest,
  }) => {
    await show('data-flick="off"', { layout, dir });
    await pull(tab, from, x * -400, y * -140);
    expect(
      await tab.evaluate(async () => (await frames(), [reel.position, css("#reel").cursor])),
    ).toEqual([x ? 400 : 140, "grabbing"]);
    await tab.mouse.up();
    expect(await rest()).toMatchObject(showing(1));
  });

  test(`${name}: a finger scrolls it`, chromiumOnly, async ({ show, tab, rest }) => {
    const touch = await finger(tab);
    await show("data-controls", { layout, dir });
    await touch.swipe(from, x * -400, y * -140);
    expect(await rest()).toMatchObject({ ...showing(1), dot: 1 });
  });
}

test(
  "no listener can make a finger or the wheel wait for the script",
  chromiumOnly,
  async ({ show, tab }) => {
    await show('data-controls data-loop data-effect="cube" data-autoplay="99s"', {
      layout: "deck",
    });
    const session = await tab.context().newCDPSession(tab);
    const { result } = await session.send("Runtime.evaluate", { expression: "document" });
    const { listeners } = await session.send("DOMDebugger.getEventListeners", {
      objectId: result.objectId,
      depth: -1,
    });
    const scrolling = listeners.filter(({ type }) => /^(touch|wheel)/.test(type));
    expect(scrolling.length).toBeGreaterThan(0);
    expect(scrolling.filter(({ passive }) => !passive)).toEqual([]);
  },
);

/** Pointer events at exact times, which a driver can't promise on a busy machine. */
async function throwMouse(tab, distance: number, milliseconds: number) {
  const session = await tab.context().newCDPSession(tab);
  const start = Date.now() / 1000;
  const send = (type, share) =>
    session.send("Input.dispatchMouseEvent", {
      type,
      x: 500 - distance * share,
      y: 100,
      button: "left",
      buttons: 1,
      clickCount: 1,
      timestamp: start + (share * milliseconds) / 1000,
    });
  await send("mousePressed", 0);
  for (const share of [0.25, 0.5, 0.75, 1]) await send("mouseMoved", share);
  await send("mouseReleased", 1);
}

for (const [attributes, layout, distance, milliseconds, index] of [
  ["", "deck", 60, 60, 1],
  ["", "deck", 60, 380, 0],
  ['data-flick="off"', "deck", 60, 60, 0],
  ["", "deck", 400, 20, 1],
  ["", "", 200, 60, 4],
  ['data-friction="0.5"', "", 200, 60, 1],
] as const) {
  test(
    `${layout} ${attributes}: a throw of ${distance} px in ${milliseconds} ms lands on item ${index}`,
    chromiumOnly,
    async ({ show, tab, rest }) => {
      await show(attributes, { layout, count: 12 });
      await throwMouse(tab, distance, milliseconds);
      expect(await rest()).toMatchObject({ index, snaps: true });
    },
  );
}

test("the ends resist, and spring back", async ({ show, tab, rest }) => {
  await show('data-edge-friction="0.75"');
  await pull(tab, middle, 200);
  expect(await tab.evaluate(async () => (await frames(), box("#a0").left))).toBeNear(50);
  await tab.mouse.up();
  expect(await rest()).toMatchObject({ seen: [0, 1, 2] });
  await tab.evaluate(() => reel.to(5));
  await pull(tab, middle, -200);
  expect(await tab.evaluate(async () => (await frames(), box("#a5").right))).toBeNear(550);
  await tab.mouse.up();
  expect(await rest()).toMatchObject({ seen: [3, 4, 5] });
});

test("speed, threshold, smoothing and step", async ({ show, tab, rest }) => {
  await show('data-drag-speed="2" data-drag-threshold="50" data-smoothing="0.5" data-flick="off"');
  await pull(tab, middle, -40);
  expect(await tab.evaluate(() => reel.position)).toBe(0);
  await tab.mouse.move(200, 100);
  await expect.poll(() => tab.evaluate(() => reel.position)).toBeNear(200);
  await tab.mouse.up();
  await rest();
  await tab.evaluate(() => reel.update({ drag: "step" }));
  await pull(tab, middle, -70);
  expect(await tab.evaluate(() => reel.position)).toBeNear(200);
  await tab.mouse.up();
  expect(await rest()).toMatchObject({ index: 2 });
});

test("a drag from a link clicks nothing and drags no ghost, and the next click works", async ({
  show,
  tab,
  rest,
}) => {
  await show('data-flick="off"', {
    item: (index) => `<a href="#to${index}"><img src="/images/lake.svg" alt="Lake"></a>`,
  });
  await tab.evaluate(() => void record("dragend", "reel:drag-start", "reel:drag-end"));
  await drag(tab, { x: 300, y: 60 }, -180);
  await rest();
  await drag(tab, { x: 500, y: 60 }, -220, 190);
  expect(await rest()).toMatchObject({ index: 2 });
  expect(await tab.evaluate(() => [location.hash, ...log.map(([type]) => type.slice(10))])).toEqual(
    ["", "start", "end", "start", "end"],
  );
  await click(tab, "#a3 img");
  await expect.poll(() => tab.evaluate(() => location.hash)).toBe("#to3");
});

test("fields, parts that opt out and a cancelled drag-start leave the reel still", async ({
  show,
  tab,
}) => {
  await show("", {
    item: (index) =>
      ["", '<input value="some words to select">', '<p data-drag="OFF">Text to select</p>'][
        index
      ] ?? "",
  });
  await drag(tab, { x: 380, y: 20 }, -170);
  expect(
    await tab.evaluate(() => [
      reel.position,
      $("input").selectionEnd - $("input").selectionStart > 3,
    ]),
  ).toEqual([0, true]);
  await drag(tab, { x: 560, y: 12 }, -170);
  await tab.evaluate(() =>
    $("#reel").addEventListener("reel:drag-start", (event) => event.preventDefault()),
  );
  await drag(tab, { x: 500, y: 150 }, -170);
  expect(await tab.evaluate(() => [reel.position, reel.moving])).toEqual([0, false]);
});

test("a gesture belongs to the nearest reel that runs its way", async ({ show, tab, rest }) => {
  const inner = (layout) =>
    `<div class="inner" data-layout="reel deck ${layout}" data-flick="off" style="--pw-height: 180px"><p>a</p><p>b</p></div>`;
  const indexes = async () => (
    await rest(),
    tab.evaluate(() => [
      reel.index,
      ...$$(".inner").map((element) => plainweave.reel(element).index),
    ])
  );
  await show('data-flick="off"', {
    layout: "deck",
    item: (index) => [inner("vertical"), inner("")][index] ?? "",
  });
  await drag(tab, { x: 500, y: 150 }, 0, -120);
  expect(await indexes()).toEqual([0, 1, 0]);
  await drag(tab, { x: 500, y: 100 }, -400);
  expect(await indexes()).toEqual([1, 1, 0]);
  await drag(tab, { x: 500, y: 100 }, -400);
  expect(await indexes()).toEqual([1, 1, 1]);
});

for (const input of ["mouse", "finger"]) {
  test(
    `a ${input} that grabs it in mid-glide holds it there`,
    input === "finger" ? chromiumOnly : {},
    async ({ show, tab, rest }) => {
      const pointer = input === "finger" ? await finger(tab) : tab.mouse;
      await show("", { layout: "deck" });
      await tab.mouse.move(300, 100);
      await tab.evaluate(
        async () => (void reel.to(5, { duration: 1e6, easing: () => 0.26 }), frames(3)),
      );
      await pointer.down(input === "finger" ? middle : undefined);
      expect(await tab.evaluate(async () => (await frames(20), $("#reel").scrollLeft))).toBeNear(
        780,
      );
      await pointer.up();
      expect(await rest()).toMatchObject(showing(1));
    },
  );
}

test("a dialog inside an item keeps the mouse to itself", async ({ show, tab }) => {
  await show("", { item: () => '<dialog style="width: 400px">Some words to select</dialog>' });
  await pull(tab, await tab.evaluate(() => ($("dialog").showModal(), box("dialog"))), -150);
  expect(await tab.evaluate(() => reel.position)).toBe(0);
  await tab.mouse.up();
});
