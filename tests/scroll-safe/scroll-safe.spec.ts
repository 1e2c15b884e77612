import { violationsInBothThemes } from "../support/axe.ts";
import { repeat } from "../support/markup.ts";
import { press, pull } from "../support/mouse.ts";
import { pixelsAt } from "../support/pixels.ts";
import {
  autoScript,
  chromiumOnly,
  expect,
  strictPolicy,
  stylesheet,
  test as base,
  type PageOptions,
} from "../support/test.ts";
import { finger } from "../support/touch.ts";

/** The thumb's centre runs from x = 10 to 410, at y = 20. */
const style =
  "body { padding: 0; margin: 0; max-width: none; width: 420px; min-height: 300vh; background: white } form, input { margin: 0; display: block; color: blue }";
const at = (share: number) => ({ x: 10 + share * 400, y: 20 });

const test = base.extend<{
  show: (attributes?: string, options?: PageOptions) => Promise<void>;
  state: () => Promise<any>;
}>({
  show: async ({ run, tab }, use) =>
    use(async (attributes = "", options = {}) => {
      await run(
        `<form><input id="r" type="range" aria-label="Level" data-scroll-safe ${attributes}><output for="r"></output></form>`,
        { style, ...options },
      );
      await tab.evaluate(
        async () => void (await until(() => $("output").value), record("input", "change")),
      );
    }),
  state: async ({ tab }, use) =>
    use(() =>
      tab.evaluate(
        async () => (
          await frames(),
          {
            value: $("#r").value,
            output: $("output").value,
            events: log
              .map(([type]) => type)
              .join()
              .replace(/(input,)+input/, "input"),
          }
        ),
      ),
    ),
});

const changedTo = (value: string) => ({ value, output: value, events: "input,change" });

test("the mouse and keys are the browser's, and the track thickens while it is held", async ({
  show,
  tab,
  state,
}) => {
  await show('step="10"', { head: stylesheet() + autoScript, headers: strictPolicy });
  const thickness = () => tab.evaluate(() => css("#r").getPropertyValue("--_track"));
  await pull(tab, at(0.5), 120);
  await expect.poll(thickness).toBe("20px");
  await tab.mouse.up();
  await expect.poll(thickness).toBe("4px");
  expect(await state()).toEqual(changedTo("80"));
  await tab.evaluate(() => $("#r").focus());
  await press(tab, "ArrowLeft");
  expect(await state()).toMatchObject({ value: "70", output: "70" });
});

for (const dir of ["ltr", "rtl"]) {
  test(`${dir}: fill, thumb and ticks are drawn where the value is`, async ({ show, tab }) => {
    await show(
      `dir="${dir}" min="-1" max="1" step="0.1" value="0" data-ticks="-0.5 0.5" style="--pw-track-size: 10px; --pw-tick-size: 6px; --pw-tick-active-color: red"`,
    );
    const spots = [0.1, 0.25, 0.75, 0.9].map((share) => at(dir === "ltr" ? share : 1 - share));
    const [blue, pale, white] = [
      [0, 0, 255],
      [217, 217, 255],
      [255, 255, 255],
    ];
    const colours = await pixelsAt(tab, [
      ...spots,
      { x: 210, y: 12 },
      { x: 210, y: 27 },
      { x: 210, y: 7 },
      { x: 60, y: 12 },
    ]);
    expect(colours.flat()).toBeNear(
      [blue, [255, 0, 0], blue, pale, blue, blue, white, white].flat(),
      3,
    );
  });
}

test("the fill and the output follow a script, a new range and a reset, until destroy", async ({
  show,
  tab,
}) => {
  await show('value="20"');
  const seen = await tab.evaluate(async () => {
    const input = $("#r");
    const steps = [
      () => (input.value = 70),
      () => (input.valueAsNumber = 30),
      () => input.stepUp(10),
      () => (input.max = 200),
      () => $("form").reset(),
    ];
    const shown = [];
    for (const step of steps)
      shown.push(
        (step(),
        await frames(3),
        `${$("output").value} ${css(input).getPropertyValue("--_filled")}`),
      );
    plainweave.scrollSafe(input).destroy();
    return [
      shown,
      Object.getOwnPropertyNames(input),
      input.getAttribute("style"),
      $("output").value,
      log,
    ];
  });
  expect(seen).toEqual([["70 0.7", "30 0.3", "40 0.4", "40 0.2", "20 0.1"], [], null, "", []]);
});

test("an output that belongs to several inputs is left to its author", async ({ run, tab }) => {
  await run(
    '<input id="a" type="range" data-scroll-safe><input id="b" type="range" data-scroll-safe><output for="a b">100</output>',
  );
  expect(await tab.evaluate(() => $("output").value)).toBe("100");
});

test.describe("by touch", chromiumOnly, () => {
  test("a vertical swipe scrolls, with no input and no change", async ({ show, tab, state }) => {
    const touch = await finger(tab);
    await show('style="margin-top: 300px"');
    await touch.swipe({ ...at(0.9), y: 320 }, 10, -200);
    await tab.evaluate(() => ($("#r").focus({ preventScroll: true }), $("#r").blur()));
    expect([await state(), await tab.evaluate(() => scrollY > 100)]).toEqual([
      { value: "50", output: "50", events: "" },
      true,
    ]);
  });

  for (const [attributes, value] of [
    ["", "75"],
    ['min="-2" max="0" step="0.25"', "-0.5"],
    ['dir="rtl"', "25"],
  ]) {
    test(`a tap and a swipe set the value ${attributes}`, async ({ show, tab, state }) => {
      const touch = await finger(tab);
      await show(attributes);
      await touch.tap(at(0.75));
      expect(await state()).toEqual(changedTo(value));
      await show(attributes);
      await touch.swipe(at(0.25), 200, 30);
      expect(await state()).toEqual(changedTo(value));
    });
  }

  test("a tap that only stops a fling sets nothing", async ({ show, tab, state }) => {
    const touch = await finger(tab);
    const session = await tab.context().newCDPSession(tab);
    await show('style="position: fixed; top: 0; width: 420px"', {
      style: `${style} body { height: 9000vh }`,
    });
    // At exact times, so that it is a fling on a busy machine too.
    const began = Date.now() / 1000;
    for (const [step, type] of [
      "touchStart",
      "touchMove",
      "touchMove",
      "touchMove",
      "touchMove",
      "touchEnd",
    ].entries()) {
      await session.send("Input.dispatchTouchEvent", {
        type,
        timestamp: began + step / 100,
        touchPoints: type === "touchEnd" ? [] : [{ x: 200, y: 650 - step * 120 }],
      });
    }
    await tab.evaluate(() => until(() => scrollY > 600));
    await touch.tap(at(0.9));
    expect(await state()).toEqual({ value: "50", output: "50", events: "" });
    await touch.tap(at(0.9));
    expect(await state()).toEqual(changedTo("90"));
  });

  test("a pen is taken as a finger is", async ({ show, tab, state }) => {
    const session = await tab.context().newCDPSession(tab);
    async function stroke(...points) {
      const send = (type, point) =>
        session.send("Input.dispatchMouseEvent", {
          type,
          ...point,
          pointerType: "pen",
          button: "left",
          clickCount: 1,
        });
      await send("mousePressed", points[0]);
      await send("mouseMoved", points[1]);
      await send("mouseReleased", points[1]);
    }
    await show('data-hold="9s"');
    await stroke(at(0.9), { ...at(0.9), y: 200 });
    expect(await state()).toEqual({ value: "50", output: "50", events: "" });
    await stroke(at(0.25), at(0.75));
    expect(await state()).toEqual(changedTo("75"));
  });

  test("a hold sets the value and then keeps the page still", async ({ show, tab, state }) => {
    const touch = await finger(tab);
    await show('data-hold="0.1s" style="margin-top: 300px"');
    await touch.down({ ...at(0.25), y: 320 });
    await expect(tab.locator("#r")).toHaveAttribute("data-active");
    expect(await state()).toEqual({ value: "25", output: "25", events: "input" });
    expect(await violationsInBothThemes(tab)).toEqual([]);
    await touch.move(40, -200);
    await touch.up();
    expect([await state(), await tab.evaluate(() => scrollY)]).toEqual([changedTo("35"), 0]);
  });

  test("no change is sent for a slide that comes back or is interrupted, and none when disabled", async ({
    show,
    tab,
    state,
  }) => {
    const touch = await finger(tab);
    await show();
    await touch.down(at(0.5));
    for (const distance of [80, -80]) await touch.move(distance);
    await touch.up();
    await touch.down(at(0.5));
    await touch.move(80);
    await touch.cancel();
    await tab.evaluate(() => ($("#r").disabled = true));
    await touch.tap(at(0.1));
    expect(await state()).toEqual({ value: "50", output: "50", events: "input" });
  });

  for (const [name, slider] of [
    ["ranges", '<input type="range" data-scroll-safe data-hold="9s" aria-label="Level">'],
    ["slides", '<slide-accept threshold="5">Slide</slide-accept>'],
  ]) {
    test(`over a page of ${name}, a swipe at any angle scrolls or slides, and never both`, async ({
      run,
      tab,
    }) => {
      test.slow();
      const touch = await finger(tab);
      await run(
        repeat(40, () => slider),
        { style: `${style} body { margin-left: 200px }` },
      );
      const angles = [
        0,
        20,
        35,
        43,
        47,
        55,
        70,
        90,
        120,
        -30,
        -43,
        -47,
        -90,
        ...(name === "ranges" ? [133, 137, 180] : []),
      ];
      const outcomes = [];
      for (const [place, angle] of angles.entries()) {
        const { start, top } = await tab.evaluate(async (index) => {
          // Until the fling of the swipe before is over.
          for (let before; before !== scrollY; await frames(4)) before = scrollY;
          $$("input")[10 + index].scrollIntoView({ block: "center" });
          await frames();
          return { start: box($$("input")[10 + index]), top: scrollY };
        }, place);
        await tab.evaluate(() => void record("input", "change", "slide-accept:accept"));
        await touch.down({ x: start.x + 10, y: start.y });
        await touch.move(
          Math.cos((angle * Math.PI) / 180) * 120,
          Math.sin((angle * Math.PI) / 180) * 120,
          6,
        );
        await touch.move(0, 0, 1);
        await touch.up();
        outcomes.push(
          await tab.evaluate(
            async (from) => (
              await frames(),
              `${log.length > 0 ? "slide" : ""}${scrollY === from ? "" : "scroll"}`
            ),
            top,
          ),
        );
      }
      expect(outcomes).toEqual(
        angles.map((angle) => (Math.abs(angle) < 45 || angle > 135 ? "slide" : "scroll")),
      );
    });
  }
});
