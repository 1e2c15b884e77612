import { repeat } from "../support/markup.ts";
import { click, drag } from "../support/mouse.ts";
import { autoScript, chromiumOnly, expect, stylesheet, test } from "../support/test.ts";
import { finger } from "../support/touch.ts";

const head = stylesheet() + autoScript;

/** Runs in the page. Waits until the reel rests, and gives the text in its middle, its current item's and its current dot's. */
async function atRest() {
  const reel = (await import("/dist/index.js")).reel($("#r"));
  await frames(3);
  await until(() => !reel.moving);
  await frames();
  const seen = reel.items[reel.indexOf(document.elementFromPoint(box("#r").x, box("#r").top + 30))];
  return [seen?.id, reel.item.id, $("[data-part=dot][aria-current]")?.ariaLabel];
}

test("a card list feeds a looping reel with an effect, in a dialog, right to left", async ({
  run,
  tab,
  server,
}) => {
  server.file("/slides.json", '[{"id":"a"},{"id":"b"},{"id":"c"}]');
  await run(
    `<dialog><ul id="r" data-layout="reel deck" data-src="/slides.json" data-loop data-effect="cube" data-controls data-duration="40" style="--pw-height: 120px">
    <template><li data-field-attr="id: id"><article data-field="id"></article></li></template></ul></dialog>`,
    { head, dir: "rtl" },
  );
  await tab.evaluate(
    async () => (
      await until(() => $("#c")),
      $("dialog").showModal(),
      until(() => $("[data-part=dot]"))
    ),
  );
  await tab.evaluate(() =>
    Promise.all(
      $("dialog")
        .getAnimations()
        .map(({ finished }) => finished),
    ).then(() => {}),
  );
  await click(tab, "[data-part=prev]");
  expect(await tab.evaluate(atRest)).toEqual(["c", "c", "3 of 3"]);

  await tab.evaluate(async () =>
    (await import("/dist/index.js"))
      .cardList($("#r"))
      .setItems(["z", "c", "a", "y"].map((id) => ({ id }))),
  );
  expect(await tab.evaluate(atRest)).toEqual(["c", "c", "2 of 4"]);
  const { left, top, width } = await tab.evaluate(() => box("#r"));
  await drag(tab, { x: left + 10, y: top + 30 }, width * 0.7);
  expect(await tab.evaluate(atRest)).toEqual(["a", "a", "3 of 4"]);
});

for (const input of ["mouse", "finger"]) {
  test(
    `sliders inside a slide keep the ${input} to themselves`,
    input === "finger" ? chromiumOnly : {},
    async ({ run, tab }) => {
      await run(
        `<div id="r" data-layout="reel deck" data-loop style="width: 420px">${repeat(
          3,
          (index) =>
            `<div id="a${index}"><p>Slide</p><input type="range" data-scroll-safe aria-label="Level"><slide-accept>Slide</slide-accept></div>`,
        )}</div>`,
        { head },
      );
      const [range, handle] = await tab.evaluate(
        async () => (
          await until(() => $("[data-current] .slide-handle") && $("input[style]")),
          await frames(),
          [box("#a0 > input"), box("#a0 .slide-handle")]
        ),
      );
      const slide =
        input === "finger"
          ? (await finger(tab)).swipe
          : (from, distance) => drag(tab, from, distance);
      await slide(range, -160);
      await slide(handle, 330);
      expect(
        await tab.evaluate(() => [$("#a0 > input").value, $("slide-accept").activated]),
      ).toEqual(["10", true]);
      expect(await tab.evaluate(atRest)).toMatchObject({ 0: "a0", 1: "a0" });
    },
  );
}

test("a reel inside a timeline entry has its controls in the card, and leaves the spine whole", async ({
  run,
  tab,
}) => {
  await run(
    `<ol data-layout="timeline"><li id="first"><time>Now</time><article><div id="r" data-layout="reel deck" data-controls data-duration="40" style="--pw-height: 80px">
    ${repeat(3, (index) => `<p id="a${index}">Slide</p>`)}</div></article></li><li id="last"><time>Then</time><div>End</div></li></ol>`,
    { head },
  );
  await tab.evaluate(() => until(() => $("[data-part=next]")));
  await click(tab, "[data-part=next]");
  expect(await tab.evaluate(atRest)).toEqual(["a1", "a1", "2 of 3"]);
  const [bar, reel, spine, dot] = await tab.evaluate(() => [
    box("[data-part=controls]"),
    box("#r"),
    pseudoBox("#first", "::after"),
    pseudoBox("#last", "::before"),
  ]);
  expect([bar.x, bar.bottom, spine.bottom]).toBeNear([reel.x, reel.bottom, dot.y]);
});

test("a list whose rows are reels keeps every bar with its own, as rows move", async ({
  run,
  tab,
}) => {
  await run(
    `<div id="list" data-items='[{"id":"a"},{"id":"b"}]'><template><div data-layout="reel deck" data-controls data-field-attr="id: id"><p>1</p><p>2</p></div></template></div>`,
  );
  const order = await tab.evaluate(async () => {
    await frames();
    plainweave.cardList($("#list")).setItems([{ id: "c" }, { id: "b" }, { id: "a" }]);
    await frames();
    return $$("#list > div")
      .map(({ id, dataset }) => id || dataset.part)
      .join(" ");
  });
  expect(order).toBe("c controls b controls a controls");
});

test("in a reel of 10,000, the far end is reached and its slides are named", async ({
  run,
  tab,
}) => {
  // The script has the page laid out while most items are yet to come, as on a slow network.
  const item = (index) =>
    `<div id="a${index}">${index === 30 ? "<script>document.body.offsetWidth</script>" : ""}</div>`;
  await run(
    `<div id="r" data-layout="reel deck" data-controls style="--pw-height: 80px">${repeat(10_000, item)}</div>`,
  );
  await tab.evaluate(() => plainweave.reel($("#r")).to(9999, { duration: 0 }));
  expect(await tab.evaluate(atRest)).toEqual(["a9999", "a9999", "10000 of 10000"]);
  expect(await tab.evaluate(() => $("#a9998").ariaLabel)).toBe("9999 of 10000");
});
