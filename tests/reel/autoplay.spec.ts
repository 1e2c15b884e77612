import { click, press } from "../support/mouse.ts";
import { chromiumOnly } from "../support/test.ts";
import { expect, test } from "./support.ts";

test("it plays, and rewinds without a loop", async ({ show, tab }) => {
  await tab.mouse.move(5, 600).catch(() => {});
  await show('data-autoplay="0.05s"', {
    layout: "deck",
    count: 3,
    style: "#container { margin-top: 300px }",
  });
  const indexes = await tab.evaluate(
    async () => (
      record("reel:change"),
      await until(() => log.length > 3),
      log.map(([, { index }]) => index).join("")
    ),
  );
  expect("012012012").toContain(indexes);
});

test.describe("autoplay", chromiumOnly, () => {
  let moves: () => Promise<number>;

  test.beforeEach(async ({ tab }) => {
    await tab.clock.install();
    await tab.mouse.move(5, 600);
    // How many steps it takes in eleven seconds.
    moves = async () => {
      await tab.evaluate(async () => (await frames(3), void record("reel:change")));
      await tab.clock.runFor(11_000);
      return tab.evaluate(() => log.length);
    };
  });

  test("stays paused once the reader has paused it, until play", async ({ show, tab }) => {
    await show("data-autoplay data-loop", {
      after: '<button commandfor="reel" command="--play">Go</button>',
    });
    expect(await moves()).toBe(2);
    await tab.getByRole("button", { name: "Pause" }).click();
    await tab.mouse.move(300, 100);
    await tab.mouse.move(5, 600);
    await tab.evaluate(() => reel.update({ autoplay: "2s" }));
    expect([await moves(), await tab.evaluate(() => reel.playing)]).toEqual([0, false]);
    await click(tab, "[commandfor]");
    expect(await moves()).toBe(5);
  });

  test("waits under the mouse, on its dots too, off screen and in a hidden tab", async ({
    show,
    tab,
  }) => {
    await show("data-autoplay data-loop data-controls", { style: "body { height: 3000px }" });
    await tab.mouse.move(300, 100);
    expect(await moves()).toBe(0);
    await tab.locator("[data-part=dot]").first().hover();
    expect(await moves()).toBe(0);
    await tab.mouse.move(5, 600);
    await tab.evaluate(() => scrollTo(0, 2000));
    await expect.poll(moves).toBe(0);
    await tab.evaluate(() => scrollTo(0, 0));
    await expect.poll(moves).toBe(2);
    // A headless tab is never hidden.
    await tab.evaluate(() =>
      Object.defineProperty(document, "hidden", { value: true }).dispatchEvent(
        new Event("visibilitychange"),
      ),
    );
    expect(await moves()).toBe(0);
  });

  test("has its pause button first, and stays paused once the keyboard has been in it", async ({
    show,
    tab,
  }) => {
    await show("data-autoplay data-loop", { after: "<button>After</button>" });
    await press(tab, "Tab");
    await expect(tab.getByRole("button", { name: "Pause" })).toBeFocused();
    await press(tab, "Tab", "Tab");
    await expect(tab.getByRole("button", { name: "After" })).toBeFocused();
    expect(await moves()).toBe(0);
    await tab.getByRole("button", { name: "Play" }).click();
    expect(await moves()).toBe(2);
  });

  test("waits while the reader plays a video in a slide", async ({ show, tab }) => {
    await show("data-autoplay data-loop", {
      item: (index) => (index ? "" : "<video muted></video><canvas></canvas>"),
    });
    await tab.evaluate(() => {
      $("video").srcObject = $("canvas").captureStream();
      $("canvas").getContext("2d").fillRect(0, 0, 9, 9);
      return $("video").play();
    });
    expect(await moves()).toBe(0);
    await tab.evaluate(() => $("video").pause());
    await expect.poll(moves).toBe(2);
  });

  test("starts paused with reduced motion", async ({ show, tab }) => {
    await tab.emulateMedia({ reducedMotion: "reduce" });
    await show("data-autoplay data-loop");
    expect(await moves()).toBe(0);
    await tab.getByRole("button", { name: "Play" }).click();
    expect(await moves()).toBe(2);
  });

  test("play() brings the pause button with it", async ({ show, tab }) => {
    await show("data-loop");
    await tab.evaluate(() => reel.play(3000));
    await expect(tab.getByRole("button", { name: "Pause" })).toBeVisible();
    expect(await moves()).toBe(3);
  });
});
