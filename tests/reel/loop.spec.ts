import fc from "fast-check";
import { click, drag, press } from "../support/mouse.ts";
import { chromiumOnly } from "../support/test.ts";
import { finger } from "../support/touch.ts";
import { directions, expect, showing, test } from "./support.ts";

for (const { name, layout, dir, x, y, forwards } of directions) {
  test(`${name}: buttons, keys and the mouse cross the seam both ways`, async ({
    show,
    tab,
    rest,
  }) => {
    await show('data-loop data-controls data-flick="off"', { layout, dir, count: 3 });
    await click(tab, "[data-part=prev]");
    expect(await rest()).toMatchObject({ ...showing(2), dot: 2, disabled: [] });
    await press(tab, forwards);
    await tab.evaluate(() => reel.to(0));
    await drag(tab, { x: 300 - x * 200, y: 100 - y * 70 }, x * 400, y * 140);
    expect(await rest()).toMatchObject(showing(2));
    await tab.evaluate(() => $("#reel").focus());
    await press(tab, forwards, forwards);
    expect(await rest()).toMatchObject(showing(1));
  });

  test(`${name}: the browser's own scrolling snaps across the seam`, async ({
    show,
    tab,
    rest,
  }) => {
    await show("data-loop", { layout, dir, count: 3 });
    // A scroll in the same frame as a new layout can't be told from the browser's snapping, and is taken back.
    expect(await rest()).toMatchObject(showing(0));
    await tab.evaluate(([left, top]) => $("#reel").scrollBy({ left, top }), [x * -500, y * -170]);
    expect(await rest()).toMatchObject(showing(2));
  });
}

for (const [count, layout] of [
  [2, "deck"],
  [4, ""],
  [30, ""],
] as const) {
  test(`${count} items ${layout}: no frame of a lap shows a blank`, async ({ show, tab }) => {
    await show("data-loop", { count, layout });
    const blanks = await tab.evaluate(async () => {
      const found = [];
      $("#reel").addEventListener("reel:move", () => {
        for (let x = 3; x < 600; x += 33)
          if (![x, x + 2].some((at) => document.elementFromPoint(at, 100)?.id.startsWith("a")))
            found.push([reel.position, x]);
      });
      await reel.by(-5, { duration: 250 });
      await reel.by(9, { duration: 250 });
      return found;
    });
    expect(blanks).toEqual([]);
  });
}

test("with too few items it rewinds, and with nothing to scroll it stays", async ({
  show,
  tab,
  rest,
}) => {
  await show("data-loop data-controls", { count: 3, style: "li { inline-size: 250px }" });
  expect(
    await tab.evaluate(async () => [
      (await reel.next(), reel.position),
      (await reel.next(), reel.position),
      (await reel.prev(), reel.position),
    ]),
  ).toBeNear([150, 0, 150]);
  expect(await rest()).toMatchObject({ disabled: [] });
  for (const count of [1, 2]) {
    await show("data-loop", { count });
    expect(
      await tab.evaluate(async () => (await reel.next(), [reel.index, box("#a0").left])),
    ).toEqual([0, 0]);
  }
});

test("to() takes the short way, unless it is given a direction", async ({ show, tab }) => {
  await show("data-loop", { count: 200 });
  const moves = await tab.evaluate(async () => {
    const seen = [];
    for (const [index, direction] of [[199], [1], [0, 1], [100, -1]])
      seen.push(
        (await reel.to(index, { direction }), [reel.direction, Math.round(box(`#a${index}`).left)]),
      );
    return seen;
  });
  expect(moves).toEqual([
    [-1, 0],
    [1, 0],
    [1, 0],
    [-1, 0],
  ]);
});

test("after two laps: one id, one call for a click, the text and focus kept, and one load", async ({
  show,
  tab,
  server,
}) => {
  let loads = 0;
  server.route("/inner.html", (_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end(`${++loads}`),
  );
  await show("data-loop", {
    count: 3,
    layout: "deck",
    item: (index) =>
      index ? "" : '<input><button>a</button><iframe src="/inner.html" height="20"></iframe>',
  });
  await click(tab, "input");
  await tab.keyboard.type("kept");
  const kept = await tab.evaluate(async () => {
    window.clicks = 0;
    $("button").addEventListener("click", () => clicks++);
    for (let step = 0; step < 6; step++) await reel.next();
    return [
      $$("#a0").length,
      document.activeElement.value,
      $$("#reel > [id]")
        .map(({ id }) => id)
        .join(),
    ];
  });
  await click(tab, "button");
  expect([...kept, await tab.evaluate(() => clicks), loads]).toEqual([1, "kept", "a0,a1,a2", 1, 1]);
});

for (const [attributes, way] of [
  ["", 1],
  ["", -1],
  ['data-effect="cube"', 1],
] as const) {
  test(
    `six quick swipes ${way > 0 ? "on" : "back"} are six steps ${attributes}`,
    chromiumOnly,
    async ({ show, tab, rest }) => {
      const touch = await finger(tab);
      await show(`data-loop ${attributes}`, { count: 3, layout: "deck" });
      await tab.evaluate(() => void record("reel:change"));
      for (let swipe = 1; swipe <= 6; swipe++) {
        // Each catches the reel as it snaps, and lets it go short of the next stop, with no speed.
        await touch.down({ x: 300 + way * 290, y: 100 });
        await touch.move(way * -60, 0, 2);
        const position = await tab.evaluate(() => frames(2).then(() => reel.position));
        // The position starts again with each lap.
        const ahead = (way * (way * (swipe * 600 - 150) - position) + 3600) % 1800;
        await touch.move(-way * ahead, 0, 4);
        await tab.evaluate(() => frames(8));
        await touch.up();
      }
      expect(await rest()).toMatchObject(showing(0));
      expect(await tab.evaluate(() => log.map(([, { index }]) => index))).toEqual(
        way > 0 ? [1, 2, 0, 1, 2, 0] : [2, 1, 0, 2, 1, 0],
      );
    },
  );

  test(
    `hard flings ${way > 0 ? "on" : "back"} pass each item in turn, and never meet an end ${attributes}`,
    chromiumOnly,
    async ({ show, tab, rest }) => {
      const touch = await finger(tab);
      await show(`data-loop ${attributes}`, { count: 3, layout: "deck" });
      await tab.evaluate(() => void record("reel:change"));
      for (let swipe = 0; swipe < 6; swipe++)
        await touch.fling({ x: 300 + way * 270, y: 100 }, way * -540, 0, 6);
      const seen = await rest();
      const passed = await tab.evaluate(() => log.map(([, { index }]) => index));
      // How far a fling carries is the browser's choice: with no script, these go six items in Chromium 123 and seven in 156.
      expect(passed.length).toBeGreaterThanOrEqual(6);
      expect(passed).toEqual(passed.map((_, step) => (300 + way * (step + 1)) % 3));
      expect(seen).toMatchObject(showing(passed.at(-1)));
    },
  );
}

test(
  "after any run of input and change, the index, the dots and the item in view agree",
  chromiumOnly,
  async ({ show, tab, rest }) => {
    test.slow();
    const touch = await finger(tab);
    const actions = {
      swipe: (n) => touch.fling({ x: 200, y: 100 }, (n - 4) * 45 + 20, 0, 4),
      drag: (n) => drag(tab, { x: 200, y: 100 }, (n - 4) * 45),
      press: (n) => click(tab, n % 2 ? "[data-part=next]" : "[data-part=prev]"),
      resize: (n) =>
        tab.evaluate((width) => void ($("#container").style.width = `${width}px`), 400 + n * 21.3),
      add: (n) =>
        tab.evaluate(
          (at) =>
            void $("#reel").insertBefore(document.createElement("li"), reel.items[at] ?? null),
          n,
        ),
      remove: (n) =>
        tab.evaluate(
          (at) => reel.items.length > 2 && reel.items[at % reel.items.length].remove(),
          n,
        ),
      update: (n) =>
        tab.evaluate((options) => reel.update(options), {
          loop: n % 2 === 0,
          effect: ["off", "cube", "fade", "scale", "slide"][n % 5],
        }),
    };
    const runs = fc.sample(
      fc.array(fc.tuple(fc.constantFrom(...Object.keys(actions)), fc.nat(8)), {
        minLength: 5,
        maxLength: 8,
      }),
      { seed: 11, numRuns: 14 },
    );
    await show('data-loop data-controls data-duration="200"', { layout: "deck", count: 4 });
    for (const run of runs) {
      for (const [name, amount] of run) await actions[name](amount);
      const seen = await rest();
      expect(seen, JSON.stringify(run)).toMatchObject(showing(seen.index));
      expect(await tab.evaluate(() => Number($("[aria-current]").value))).toBe(seen.index);
    }
  },
);
