import { violationsInBothThemes } from "../support/axe.ts";
import { click, drag, press, pull } from "../support/mouse.ts";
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

const markup = (attributes = "") =>
  `<form><fieldset><input id="field" aria-label="Name" required value="x"><div id="s" data-slide-accept ${attributes}><button id="b" name="do" value="delete">Slide to delete</button></div></fieldset></form>`;

/** The track's width, less the handle's. */
const travel = 384 - 52;

const test = base.extend<{
  show: (attributes?: string, options?: PageOptions) => Promise<any>;
  state: () => Promise<any>;
}>({
  /** Gives the handle's box. */
  show: async ({ run, tab }, use) =>
    use(async (attributes, options) => {
      await run(markup(attributes), { style: "body { min-height: 300vh }", ...options });
      return tab.evaluate(async () => {
        await until(() => $(".slide-handle"));
        window.sent = [];
        $("form").addEventListener(
          "submit",
          (event) => (event.preventDefault(), sent.push(event.submitter.value)),
        );
        record("slide-accept:accept", "slide-accept:reset");
        return box(".slide-handle");
      });
    }),
  state: async ({ tab }, use) =>
    use(() =>
      tab.evaluate(async () => {
        await frames();
        return {
          value: Number($("[role=slider]").ariaValueNow),
          label: $("[data-part=label]").textContent,
          sent,
          events: log.map(([type]) => type.slice(13)),
        };
      }),
    ),
});

const idle = { value: 0, label: "Slide to delete", sent: [], events: [] };
const accepted = { value: 100, label: "Confirmed!", sent: ["delete"], events: ["accept"] };

for (const [dir, way, forward, back] of [
  ["ltr", 1, "ArrowRight", "ArrowLeft"],
  ["rtl", -1, "ArrowLeft", "ArrowRight"],
] as const) {
  test(`${dir}: the handle follows the mouse, springs back, and accepts past the threshold`, async ({
    show,
    tab,
    state,
  }) => {
    const handle = await show("", { dir, head: stylesheet() + autoScript, headers: strictPolicy });
    const x = () => tab.evaluate(() => Math.round(box(".slide-handle").x));
    await pull(tab, handle, way * travel * 0.85);
    await expect.poll(x).toBeNear(handle.x + way * travel * 0.85, 2);
    await tab.mouse.up();
    await expect.poll(x).toBeNear(handle.x);
    expect(await state()).toEqual(idle);
    await drag(tab, handle, way * travel * 0.93, 60);
    expect(await state()).toEqual(accepted);
    await expect.poll(x).toBeNear(handle.x + way * travel);
    await drag(tab, { x: handle.x + way * travel, y: handle.y }, way * -200);
    expect(await state()).toEqual(accepted);
  });

  test(`${dir}: keys move and accept it, and the focus stays`, async ({ show, tab, state }) => {
    await show("", { dir });
    await click(tab, "#field");
    await press(tab, "Tab", forward, `Shift+${forward}`, forward, back, "Enter");
    expect(await state()).toEqual({ ...idle, value: 25 });
    await press(tab, "Home");
    expect(await state()).toEqual(idle);
    await press(tab, "End", "End", "Home");
    expect(await state()).toEqual(accepted);
    expect(
      await tab.evaluate(() => [document.activeElement.className, $("[role=status]").textContent]),
    ).toEqual(["slide-handle", "Confirmed!"]);
  });
}

test("two clicks accept; one, or Enter in a field, does not", async ({ show, tab, state }) => {
  const { x, y } = await show();
  for (const offset of [travel, 0, travel / 2, travel]) await tab.mouse.click(x + offset, y);
  await drag(tab, { x: x + 100, y }, 200);
  await click(tab, "#field");
  await press(tab, "Enter");
  expect(await state()).toEqual(idle);
  for (const offset of [0, travel]) await tab.mouse.click(x + offset, y);
  expect(await state()).toEqual(accepted);
});

test("what the form refuses is never confirmed", async ({ show, tab, state }) => {
  const refusals = [
    () => void ($("#field").value = ""),
    () => $("#b").addEventListener("click", (event) => event.preventDefault()),
    () => void ($("#b").disabled = true),
    () => void ($("fieldset").disabled = true),
  ];
  for (const refuse of refusals) {
    const handle = await show();
    await tab.evaluate(refuse);
    await drag(tab, handle, travel);
    expect(await state()).toEqual(idle);
  }
  const handle = await show();
  await tab.evaluate(() =>
    $("form").addEventListener("submit", () => plainweave.slideAccept($("#s")).reset()),
  );
  await drag(tab, handle, travel);
  expect(await state()).toEqual({ ...idle, sent: ["delete"] });
});

test("form reset and the back button return it to the start", async ({ show, tab, state }) => {
  for (const undo of [
    () => $("form").reset(),
    () => void dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true })),
  ]) {
    await drag(tab, await show('data-threshold="50"'), travel * 0.6);
    await tab.evaluate(undo);
    await expect.poll(state).toEqual({ ...idle, sent: ["delete"], events: ["accept", "reset"] });
  }
});

test("the tag takes plain attributes, and has activated and reset()", async ({ run, tab }) => {
  await run(
    '<slide-accept label="Unlock" activated-label="Open" threshold="20"></slide-accept><slide-accept></slide-accept>',
  );
  const read = () =>
    tab.evaluate(() => $$("slide-accept").map((tag) => `${tag.activated} ${tag.textContent}`));
  await drag(tab, await tab.evaluate(() => box(".slide-handle")), travel * 0.3);
  expect(await read()).toEqual(["true Open", "false Slide to confirm"]);
  await tab.evaluate(() => $("slide-accept").reset());
  expect(await read()).toEqual(["false Unlock", "false Slide to confirm"]);
});

test("without the script it is a button; binding shifts nothing, and destroy gives the markup back", async ({
  open,
  tab,
  server,
}) => {
  server.file("/sent", "Sent", { "content-type": "text/html" });
  await open(
    `${markup().replace("<form", '<form action="/sent"')}<slide-accept>A label that is long enough to need three lines on a narrow phone</slide-accept>`,
    { width: 320 },
  );
  const [before, bound, after] = await tab.evaluate(async () => {
    const { slideAccept } = await import("/dist/slide-accept.js");
    const hosts = $$("#s, slide-accept");
    const original = [hosts.map(box), document.body.innerHTML];
    const controllers = hosts.map((host) => slideAccept(host));
    const tracks = boxes(".slide-track");
    for (const controller of controllers) controller.destroy();
    return [original, tracks, document.body.innerHTML];
  });
  expect([bound, after]).toEqual(before);
  await click(tab, "#b");
  await expect.poll(() => tab.evaluate(() => location.search).catch(() => "")).toBe("?do=delete");
});

test("the label leaves out icons and hidden text, and a long one fits its pill", async ({
  run,
  tab,
}) => {
  await run(
    `<div data-slide-accept><button><svg width="9" height="9"><title>bin</title></svg>Delete<span hidden>Deleting</span></button></div>
    <slide-accept label="${"Zum Bestätigen schieben ".repeat(3)}">Short</slide-accept>`,
    { width: 320 },
  );
  const [text, spill, height] = await tab.evaluate(() => [
    $("[data-part=label]").textContent,
    box("slide-accept [data-part=label]").bottom - box("slide-accept").bottom,
    box("[data-slide-accept]").height,
  ]);
  expect([text, spill <= 0, height]).toEqual(["Delete", true, 52]);
});

test.describe("by touch", chromiumOnly, () => {
  test("a slide accepts, and so do two taps", async ({ show, tab, state }) => {
    const touch = await finger(tab);
    await touch.swipe(await show(), travel, 40);
    expect([await state(), await tab.evaluate(() => scrollY)]).toEqual([accepted, 0]);
    const { x, y } = await show();
    await touch.tap({ x: x + 20, y });
    expect(await state()).toEqual(idle);
    await touch.tap({ x: x + travel, y });
    expect(await state()).toEqual(accepted);
  });

  test("an interrupted slide, a stray tap and a scroll change nothing", async ({
    show,
    tab,
    state,
  }) => {
    const touch = await finger(tab);
    const { x, y } = await show();
    await touch.down({ x, y });
    await touch.move(travel);
    await touch.cancel();
    await touch.tap({ x: x + travel, y });
    await touch.swipe({ x: x + 20, y }, 30, -100);
    expect([await state(), await tab.evaluate(() => scrollY > 50)]).toEqual([idle, true]);
  });
});

test(
  "a screen reader finds one native slider, and can adjust it to the end",
  chromiumOnly,
  async ({ show, tab, state }) => {
    await show();
    await expect(tab.getByRole("button")).toHaveCount(0);
    // This is what TalkBack's and VoiceOver's adjustments do to a range input.
    await tab
      .getByRole("slider", { name: "Slide to delete" })
      .evaluate((input: HTMLInputElement) => {
        for (let step = 0; step < 18; step++)
          input.dispatchEvent((input.stepUp(), new Event("input", { bubbles: true })));
      });
    expect(await state()).toEqual(accepted);
  },
);

test(
  "hints play when seen, but not with reduced motion, and axe is clean in every state",
  chromiumOnly,
  async ({ show, tab }) => {
    test.slow();
    const running = () =>
      tab.evaluate(() => document.getAnimations().map(({ animationName }) => animationName));
    for (const hint of ["shimmer", "pulse"]) {
      await show(`data-attention="${hint}"`);
      await expect.poll(running).toEqual([`pw-${hint}`]);
    }
    await tab.emulateMedia({ reducedMotion: "reduce" });
    expect(await running()).toEqual([]);
    const steps = [
      async () => {},
      () => click(tab, ".slide-handle"),
      () => press(tab, "PageUp"),
      () => press(tab, "End"),
      () => tab.evaluate(() => ($("#b").disabled = true)),
    ];
    for (const step of steps) expect((await step(), await violationsInBothThemes(tab))).toEqual([]);
  },
);
