import { chromiumOnly } from "../support/test.ts";
import { expect, showing, test } from "./support.ts";

for (const attributes of ["", 'data-loop data-effect="cube"']) {
  test(`the current item stays as others come and go, and as the size changes ${attributes}`, async ({
    show,
    tab,
    rest,
  }) => {
    await show(`data-start="2" data-controls ${attributes}`, { layout: "deck" });
    await tab.evaluate(() =>
      $("#reel").insertAdjacentHTML("afterbegin", "<li>New</li><li>New</li>"),
    );
    expect(await rest()).toMatchObject({ ...showing(4), dot: 4 });
    await tab.evaluate(() => void ($("#container").style.width = "411px"));
    expect(await rest()).toMatchObject(showing(4));
    await tab.evaluate(() => $("#a2").remove());
    expect(await rest()).toMatchObject(showing(4));
    expect(await tab.evaluate(() => reel.item.id)).toBe("a3");
    await tab.evaluate(() => void (document.dir = "rtl"));
    await tab.evaluate(() => reel.prev());
    expect(await rest()).toMatchObject(showing(3));
    await tab.evaluate(() => $("#container").append($("#reel")));
    expect(await rest()).toMatchObject({ ...showing(3), dot: 3 });
  });
}

test("an item can be gone to in the tick in which it is added", async ({ show, tab, rest }) => {
  await show("", { layout: "deck", count: 2 });
  await tab.evaluate(() => ($("#reel").append(document.createElement("li")), reel.to(2)));
  expect(await rest()).toMatchObject(showing(2));
});

test("a reel that starts hidden, or empty, opens on its first index", async ({
  show,
  tab,
  rest,
}) => {
  await show('data-start="3" hidden', { layout: "deck" });
  await tab.evaluate(async () => (await frames(), void ($("#reel").hidden = false)));
  expect(await rest()).toMatchObject(showing(3));
  await show('data-start="1"', { layout: "deck", count: 0 });
  await tab.evaluate(() => $("#reel").insertAdjacentHTML("afterbegin", "<li>a<li>b<li>c"));
  expect(await rest()).toMatchObject(showing(1));
});

test("the author's own scrolling is followed", async ({ show, tab, rest }) => {
  await show("", { layout: "deck" });
  await tab.evaluate(() => $("#a3").scrollIntoView({ block: "nearest" }));
  expect(await rest()).toMatchObject(showing(3));
});

test("data-overflow and the controls follow the room", async ({ show, tab }) => {
  const state = () =>
    tab.evaluate(
      async () => (
        await frames(3),
        [
          $("#reel").hasAttribute("data-overflow"),
          $("[data-part=next]").checkVisibility(),
          $("#reel").getAttribute("tabindex"),
        ]
      ),
    );
  await show("data-controls", { count: 3 });
  expect(await state()).toEqual([false, false, null]);
  await tab.evaluate(() => $("#reel").style.setProperty("--pw-size", "300px"));
  expect(await state()).toEqual([true, true, "0"]);
});

test("destroy gives back the author's markup", async ({ open, tab }) => {
  const markup = `<div id="r" data-layout="reel" style="--pw-height:9rem" data-controls data-autoplay data-loop data-auto-height data-effect="page">
    <div style="color:red">a</div><div aria-label="Mine">b</div><div>c</div></div><button commandfor="r" command="--go" value="1">2</button>`;
  await open(`<main>${markup}</main>`);
  const [before, during, after] = await tab.evaluate(async () => {
    const original = $("main").innerHTML;
    const reel = (await import("/dist/reel.js")).reel($("#r"), { snap: "center", duration: 30 });
    await reel.prev();
    const changed = $("main").innerHTML;
    void reel.next();
    reel.destroy();
    await frames(3);
    return [original, changed, $("main").innerHTML];
  });
  expect(during).toContain('aria-label="Mine"');
  expect(during).toContain('aria-label="3 of 3"');
  expect(after).toBe(before);
});

test(
  "200 reels that come and go leave no listener, node or frame behind",
  chromiumOnly,
  async ({ run, tab }) => {
    const session = await tab.context().newCDPSession(tab);
    const churn = async (rounds) => {
      await tab.evaluate(async (count) => {
        for (let round = 0; round < count; round++) {
          $("main").innerHTML =
            '<div id="r" data-layout="reel" data-controls data-loop data-autoplay data-wheel data-auto-height data-effect="flip"><p>a<p>b<p>c</div>';
          await new Promise((next) => setTimeout(next));
          void plainweave.reel($("#r")).next();
          $("#r").remove();
          await Promise.resolve();
        }
        await frames(3);
      }, rounds);
      await session.send("HeapProfiler.collectGarbage");
      return session.send("Memory.getDOMCounters");
    };
    await run("<main></main>");
    const before = await churn(2);
    await churn(200);
    await expect.poll(() => churn(0)).toEqual(before);
    expect(await tab.evaluate(() => $("main").innerHTML)).toBe("");
  },
);

test("the bar keeps its place and the reel's theme when the page inserts a sibling or rewrites the style", async ({
  show,
  tab,
}) => {
  await show("data-controls", { style: "#reel { anchor-name: --mine }" });
  const [before, after, names, scheme, hasAnchors] = await tab.evaluate(async () => {
    const start = box("[data-part=controls]");
    $("#reel").insertAdjacentHTML("afterend", "<p>More</p>");
    $("#reel").style.cssText = "color: red";
    $("#reel").dataset.theme = "dark";
    await frames();
    return [
      start,
      box("[data-part=controls]"),
      css("#reel").anchorName,
      css("[data-part=next]").colorScheme,
      CSS.supports("anchor-name: --a"),
    ];
  });
  expect(scheme).toBe("dark");
  // Without anchors the bar is placed by offsets, which are whole pixels.
  expect(Object.values(after)).toBeNear(Object.values(before), hasAnchors ? 0 : 0.5);
  if (hasAnchors) expect(names).toContain("--mine");
});

test("markup restored from a snapshot binds afresh", async ({ show, tab, rest }) => {
  await show('data-controls data-loop data-effect="fade"', {
    layout: "deck",
    after: "<slide-accept>Go</slide-accept>",
  });
  const parts = await tab.evaluate(async () => {
    await reel.to(2);
    $("#container").innerHTML += "";
    await frames();
    window.reel = plainweave.reel($("#reel"));
    return ["[data-part=controls]", "[data-part=rail]", "[data-current]", ".slide-handle"].map(
      (selector) => $$(selector).length,
    );
  });
  expect(parts).toEqual([1, 1, 1, 1]);
  expect(await rest()).toMatchObject({ index: 0, seen: [0, 0, 0] });
});

test("the controls turn round when the page's direction changes", async ({ show, tab }) => {
  await show("data-controls", { layout: "deck" });
  const [prev, next] = await tab.evaluate(
    async () => (
      (document.dir = "rtl"),
      await frames(),
      [box("[data-part=prev]"), box("[data-part=next]")]
    ),
  );
  expect(next.x).toBeLessThan(prev.x);
});
