import { click, drag } from "../support/mouse.ts";
import { chromiumOnly } from "../support/test.ts";
import { finger } from "../support/touch.ts";
import { expect, test as base } from "./support.ts";

/** Runs in the page. */
async function isGliding() {
  await frames(4);
  const before = box("#a0").left;
  await frames(6);
  return box("#a0").left !== before;
}

// A new page has the mouse at its corner, on the reel.
const test = base.extend({
  show: ({ show, tab }, use) =>
    use(async (...given) => {
      await show(...given);
      await tab.mouse.move(5, 600);
    }),
});

for (const dir of ["ltr", "rtl"] as const) {
  test(`it glides through whole laps with no gap and no clone, ${dir}`, async ({ show, tab }) => {
    await show('data-marquee="2000"', { dir, count: 5 });
    const seen = await tab.evaluate(async () => {
      const [indexes, gaps] = [[], []];
      document.addEventListener("reel:change", ({ detail }) => indexes.push(detail.index));
      await until(
        () =>
          gaps.push(
            ...[5, 300, 595].filter(
              (x) =>
                !boxes("#reel > [id]").some(({ left, right }) => left - 1 <= x && x <= right + 1),
            ),
          ) >= 0 && indexes.length > 11,
      );
      return {
        order: indexes.slice(0, 11).join(""),
        gaps,
        items: $$("#reel > :not([data-part])").length,
      };
    });
    expect(seen).toEqual({
      order: expect.stringMatching(/^\d?\d?\d?\d?0123401/),
      gaps: [],
      items: 5,
    });
  });
}

test("it stops for its button and for the mouse, can be dragged, and goes on afterwards", async ({
  show,
  tab,
}) => {
  await show('data-marquee="200" data-flick="off"');
  await expect.poll(() => tab.evaluate(isGliding)).toBe(true);
  await tab.mouse.move(400, 100);
  await expect.poll(() => tab.evaluate(isGliding)).toBe(false);
  const before = await tab.evaluate(() => reel.position);
  await drag(tab, { x: 400, y: 100 }, -150);
  await expect.poll(() => tab.evaluate(isGliding)).toBe(false);
  expect(((await tab.evaluate(() => reel.position)) - before + 1200) % 1200).toBeNear(150, 2);
  await tab.mouse.move(5, 600);
  await expect.poll(() => tab.evaluate(isGliding)).toBe(true);
  await click(tab, "[data-part=toggle]");
  await expect.poll(() => tab.evaluate(isGliding)).toBe(false);
  await click(tab, "[data-part=toggle]");
  await expect.poll(() => tab.evaluate(isGliding)).toBe(true);
  expect(
    await tab.evaluate(
      () => (
        reel.destroy(),
        $("#reel")
          .getAttributeNames()
          .filter((name) => /loop|snap/.test(name))
      ),
    ),
  ).toEqual([]);
});

test(
  "it asks for no frames off screen, in a hidden tab or with reduced motion",
  chromiumOnly,
  async ({ show, tab }) => {
    const requests = () =>
      tab.evaluate(async () => {
        await frames(4);
        const [request, log] = [requestAnimationFrame, []];
        window.requestAnimationFrame = (callback) => (log.push(callback), request(callback));
        for (let frame = 0; frame < 5; frame++) await new Promise(request);
        window.requestAnimationFrame = request;
        return log.length > 0;
      });
    await show("data-marquee", { style: "body { height: 3000px }" });
    await expect.poll(requests).toBe(true);
    await tab.evaluate(() => scrollTo(0, 2000));
    await expect.poll(requests).toBe(false);
    await tab.evaluate(() => scrollTo(0, 0));
    await expect.poll(requests).toBe(true);
    await tab.evaluate(() =>
      Object.defineProperty(document, "hidden", { value: true }).dispatchEvent(
        new Event("visibilitychange"),
      ),
    );
    await expect.poll(requests).toBe(false);
    await tab.emulateMedia({ reducedMotion: "reduce" });
    await show("data-marquee");
    expect(await requests()).toBe(false);
  },
);

test(
  "a finger takes it over, and it goes on when that has come to rest",
  chromiumOnly,
  async ({ show, tab }) => {
    const touch = await finger(tab);
    await show('data-marquee="100"');
    await expect.poll(() => tab.evaluate(isGliding)).toBe(true);
    await touch.down({ x: 500, y: 100 });
    expect(await tab.evaluate(isGliding)).toBe(false);
    await touch.move(-200);
    await touch.up();
    await tab.evaluate(
      () => new Promise((rested) => document.addEventListener("reel:settle", () => rested(0))),
    );
    await expect.poll(() => tab.evaluate(isGliding)).toBe(true);
  },
);
