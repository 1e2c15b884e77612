import { items } from "../support/markup.ts";
import { click } from "../support/mouse.ts";
import { autoScript, chromiumOnly, expect, stylesheet, test } from "../support/test.ts";

const head = stylesheet() + autoScript;
const deck = (attributes = "") =>
  `<div id="r" data-layout="reel deck" data-controls data-duration="30" ${attributes}>${items(3)}</div>`;
const fetched = () =>
  performance
    .getEntriesByType("resource")
    .flatMap(({ name }) => /dist\/([\w-]+).*\.js/.exec(name)?.[1] ?? [])
    .toSorted();
const whenBound = () => until(() => $("[data-part=prev]")).then(() => frames());

test("a feature that is turned on later is fetched then", async ({ run, tab }) => {
  await run(deck('data-drag="off"'), { head });
  await tab.evaluate(whenBound);
  expect(await tab.evaluate(fetched)).toEqual(["auto", "auto-core", "auto-reel"]);
  await tab.evaluate(
    () => (
      Object.assign($("#r").dataset, { loop: "", effect: "fade" }),
      until(() => $("[data-pw-look]"))
    ),
  );
  expect(await tab.evaluate(() => css("#a0").position)).toBe("sticky");
  await click(tab, "[data-part=prev]");
  await expect.poll(() => tab.evaluate(() => $("[data-current]").id)).toBe("a2");
  expect(await tab.evaluate(fetched)).not.toEqual(
    expect.arrayContaining([expect.stringMatching(/wheel|autoplay|^reel/)]),
  );
});

test("reel.js completes a reel that auto.js began, at once", async ({ run, tab }) => {
  await run(deck(), { head });
  await tab.evaluate(whenBound);
  const seen = await tab.evaluate(async () => {
    const { reel } = await import("/dist/reel.js");
    const controller = reel($("#r"), { loop: true, autoplay: "99s" });
    return [
      controller === reel($("#r")),
      controller.atStart,
      controller.playing,
      $$("[data-part=controls]").length,
    ];
  });
  expect(seen).toEqual([true, false, true, 1]);
});

test("every file is asked for before any has come", chromiumOnly, async ({ run, tab }) => {
  const held = [];
  await tab.route("**/auto-*", (route) => held.push(route));
  await run(
    `${deck('data-loop data-effect="cube" data-autoplay data-wheel data-easing="back" data-auto-height')}<slide-accept></slide-accept>`,
    { head },
  );
  await expect.poll(() => held.length).toBe(15);
  await Promise.all(held.map((route) => route.continue()));
  await tab.evaluate(() => until(() => $("[data-pw-look]") && $(".slide-track")));
  expect(held).toHaveLength(15);
});

test("a phone fetches no mouse drag", chromiumOnly, async ({ run, tab }) => {
  await (
    await tab.context().newCDPSession(tab)
  ).send("Emulation.setTouchEmulationEnabled", { enabled: true });
  await run(deck(), { head });
  await tab.evaluate(whenBound);
  expect(await tab.evaluate(fetched)).toEqual(["auto", "auto-core", "auto-reel"]);
});

test("a pattern that is alone on its page comes as one file", async ({ run, tab }) => {
  await run('<time data-format="date">2031-05</time>', { head });
  await tab.evaluate(() => until(() => $("time").title));
  expect(await tab.evaluate(fetched)).toEqual(["auto", "time"]);
});

test(
  "auto.js works in a folder that has only it and reel.js",
  chromiumOnly,
  async ({ run, tab }) => {
    await tab.route("**/auto-*", (route) => route.fulfill({ status: 404 }));
    await run(deck("data-loop"), { head });
    await tab.getByRole("button", { name: "Previous" }).click();
    await expect(tab.locator("#a2")).toBeInViewport({ ratio: 0.99 });
  },
);

test("a tag's methods can be called before its module has come", async ({ run, tab, server }) => {
  server.file(
    "/later.js",
    '$("card-list").setItems(["a"]); $("card-list").setItems(["b", "c"]); $("slide-accept").reset();',
  );
  await run(
    '<card-list><template><p data-field="."></p></template></card-list><slide-accept></slide-accept>',
    { head: `${head}<script type="module" src="/later.js"></script>` },
  );
  await expect.poll(() => tab.evaluate(() => $("card-list").getItems?.())).toEqual(["b", "c"]);
});
