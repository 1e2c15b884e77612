import { click, press } from "../support/mouse.ts";
import { chromiumOnly } from "../support/test.ts";
import { expect, showing, test } from "./support.ts";

for (const attributes of [
  "",
  'data-effect="fade"',
  'data-effect="cards" data-loop',
  'data-effect="coverflow"',
  'data-effect="custom cover"',
]) {
  test(`a link, the focus and a found word reach any item ${attributes}`, async ({
    show,
    tab,
    rest,
  }) => {
    await show(attributes, {
      layout: "deck",
      count: 60,
      item: (index) => `<a id="in${index}" href="#a${index}">word${index}x</a>`,
      after: '<p><a id="far" href="#a55">Far</a> <a id="near" href="#in1">Near</a></p>',
    });
    for (const [link, index] of [
      ["#far", 55],
      ["#near", 1],
    ] as const) {
      await click(tab, link);
      await expect.poll(rest).toMatchObject({ index, marked: index });
    }
    await tab.evaluate(() => reel.to(9, { duration: 0 }));
    await click(tab, "#near");
    await expect.poll(rest).toMatchObject({ index: 1 });
    await press(tab, "Tab");
    await tab.evaluate(() => $("#in4").focus());
    await expect.poll(rest).toMatchObject({ index: 4 });
    if (!attributes) return;
    // The Chromiums from npm have no text search, so there the match is selected by hand.
    await tab.evaluate(
      () =>
        window.find("word5x", false, false, true) || getSelection().selectAllChildren($("#in5")),
    );
    await expect.poll(rest).toMatchObject({ index: 5 });
  });
}

for (const attributes of ['data-effect="fade"', 'data-effect="cube" data-loop', "data-loop"]) {
  test(`the browser's own scrolling reaches any item, however far ${attributes}`, async ({
    show,
    tab,
    rest,
  }) => {
    await show(attributes, {
      layout: "deck",
      count: 200,
      item: (index) => `<b id="in${index}">${index}</b>`,
      style: "li { text-indent: 200px }",
    });
    for (const index of [2, 150, 20]) {
      await tab.evaluate((id) => $(id).scrollIntoView({ inline: "center" }), `#in${index}`);
      await expect.poll(rest).toMatchObject({ ...showing(index), position: index * 600 });
    }
  });
}

for (const effect of ["cards", "custom cover"]) {
  test(
    `the keys for a search let the browser scroll to an item in the stack of ${effect}`,
    chromiumOnly,
    async ({ show, tab, rest }) => {
      await show(`data-effect="${effect}"`, { layout: "deck" });
      await press(tab, "Control+f");
      await tab.evaluate(() => $("#a2").scrollIntoView({ inline: "nearest" }));
      await expect.poll(rest).toMatchObject({ index: 2, marked: 2 });
      await tab.mouse.click(5, 400);
      await expect
        .poll(() => tab.evaluate(() => Math.abs(box("#a3").x - box("#a2").x)))
        .toBeLessThan(50);
    },
  );
}

test("the address's id beats data-start, also for an item that comes later", async ({
  run,
  tab,
  server,
}) => {
  server.file("/items.json", '["p", "q", "r", "s"]');
  await run(
    '<div data-layout="reel deck" data-effect="fade" data-start="1" data-src="/items.json"><template><p data-field="." data-field-attr="id: ."></p></template></div>',
  );
  await tab.goto(server.file("/empty.html", ""));
  await tab.goto(`${server.origin}/test.html#s`);
  await expect.poll(() => tab.evaluate(() => $("[data-current]")?.id)).toBe("s");
});

test("data-hash follows the reel without adding to the history, and is read on the next visit", async ({
  show,
  tab,
  rest,
  server,
}) => {
  await show("data-hash", { layout: "deck" });
  const seen = await tab.evaluate(async () => {
    const [{ length }, first] = [history, location.hash];
    history.replaceState({ mine: true }, "");
    $("#a3").removeAttribute("id");
    await reel.to(2);
    const named = location.hash;
    await reel.to(3);
    return [first, named, location.hash, history.length - length, history.state];
  });
  expect(seen).toEqual(["", "#a2", "#4", 0, { mine: true }]);
  await tab.goto(server.file("/empty.html", ""));
  await tab.goto(`${server.origin}/test.html#4`);
  await tab.evaluate(() => void (window.reel = plainweave.reel($("#reel"))));
  expect(await rest()).toMatchObject(showing(3));
  await tab.evaluate(() => void (location.hash = "a5"));
  await expect.poll(rest).toMatchObject(showing(5));
  await tab.evaluate(() => history.back());
  await expect.poll(rest).toMatchObject(showing(3));
});
