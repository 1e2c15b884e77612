import { violations } from "../support/axe.ts";
import { container, repeat } from "../support/markup.ts";
import { click, drag, press } from "../support/mouse.ts";
import { chromiumOnly } from "../support/test.ts";
import { directions, expect, reelMarkup, reelStyle, showing, test } from "./support.ts";

for (const dir of ["ltr", "rtl"] as const) {
  test(`${dir}: arrows, dots and ends agree`, async ({ show, tab, rest }) => {
    const inOrder = (seen) => (dir === "ltr" ? seen : seen.toReversed());
    await show("data-controls", { dir });
    expect(await rest()).toMatchObject({ dot: 0, disabled: ["--prev"] });
    expect(await tab.evaluate(() => box("[data-part=next]").x > box("[data-part=prev]").x)).toBe(
      dir === "ltr",
    );
    await click(tab, "[data-part=next]");
    expect(await rest()).toMatchObject({
      index: 1,
      dot: 1,
      disabled: [],
      seen: inOrder([1, 2, 3]),
    });
    await click(tab, "[data-part=dot][value='3']");
    expect(await rest()).toMatchObject({ dot: 3, disabled: ["--next"], seen: inOrder([3, 4, 5]) });
    expect(
      await tab.evaluate(() => [$$("[data-part=dot]").length, $("[data-part=status]").textContent]),
    ).toEqual([4, "4 of 6"]);
  });
}

test("narrow items scrolled to the end: the last dot is current and next is off, at any zoom", async ({
  show,
  tab,
  rest,
}) => {
  await show("data-controls", { count: 9, style: "li { inline-size: 97.3px }" });
  for (const zoom of [1, 0.67, 0.9]) {
    await tab.evaluate(async (factor) => {
      await reel.to(0);
      document.documentElement.style.zoom = factor;
      await frames(3);
      $("#reel").scrollLeft = 9999;
    }, zoom);
    expect(await rest()).toMatchObject({ index: 8, dot: 3, disabled: ["--next"] });
  }
});

test("hundreds of items get a few dots, which fit a phone", async ({ show, tab }) => {
  await show('data-controls data-autoplay="99s" data-start="250"', {
    count: 500,
    layout: "deck",
    width: 320,
    style: "#container { max-width: 288px }",
  });
  const { buttons, label } = await tab.evaluate(() => ({
    buttons: boxes("button"),
    label: $("[aria-current]").ariaLabel,
  }));
  expect(label).toBe("251 of 500");
  expect(buttons.every(({ left, right, width }) => left >= 0 && right <= 288 && width >= 24)).toBe(
    true,
  );
});

test("a script that comes late shifts nothing, and the bar takes no cell of a grid", async ({
  open,
  tab,
}) => {
  const reels = [
    "data-controls",
    "data-autoplay data-loop",
    'data-controls="dots" data-effect="cube"',
  ].map(
    (attributes) => `<div data-layout="reel" ${attributes}>${repeat(6, () => "<p>Item</p>")}</div>`,
  );
  await open(`<div style="display: grid; grid-template-columns: 1fr 1fr">${reels.join("")}<p>Cell</p></div>
    <ol data-layout="timeline horizontal">${repeat(6, () => "<li>Entry")}</ol><p>After</p>`);
  const { before, after, bars, shifts } = await tab.evaluate(async () => {
    const measure = () =>
      boxes("[data-layout], [data-layout] > :first-child, body > p, body > div > p").flatMap(
        ({ left, top, width, height }) => [left, top, width, height],
      );
    const early = measure();
    const entries = [];
    if (window.LayoutShift)
      new PerformanceObserver((list) => entries.push(...list.getEntries())).observe({
        type: "layout-shift",
      });
    await frames();
    await import("/dist/auto.js");
    await until(() => $$("[data-part=controls]").length === 4);
    await frames(3);
    const gaps = $$("[data-part=controls]").map((bar, place) => {
      const reel = $$("[data-layout]")[place];
      return [
        box(bar).x - box(reel).x,
        box(bar).bottom - box(reel).bottom,
        Math.min(box(bar).top - box(reel.firstChild).bottom, 0),
      ];
    });
    return { before: early, after: measure(), bars: gaps.flat(), shifts: entries.length };
  });
  expect(after).toBeNear(before);
  expect(bars).toBeNear(Array(12).fill(0));
  expect(shifts).toBe(0);
});

test("the author's buttons work from anywhere, also in a form and when they come later", async ({
  show,
  tab,
  rest,
}) => {
  const button = (command, value = "") =>
    `<button id="b${command}${value}" commandfor="reel" command="--${command}" value="${value}">${command}</button>`;
  await show("", {
    layout: "deck",
    after: `<form action="/nowhere">${button("prev").replace("<button", '<button type="button"')}</form>${button("next")}`,
  });
  await tab.evaluate(
    (html) => $("#container").insertAdjacentHTML("beforeend", html),
    button("go", "0") + button("go", "5"),
  );
  expect(await tab.evaluate(() => $("[aria-current=true]").id)).toBe("bgo0");
  await click(tab, "#bgo5");
  expect(await rest()).toMatchObject({ ...showing(5), disabled: ["--next"] });
  expect(await tab.evaluate(() => $$("[aria-current=true]").map(({ id }) => id))).toEqual(["bgo5"]);
  await click(tab, "#bprev");
  expect(await rest()).toMatchObject({ ...showing(4), disabled: [] });
});

for (const { name, layout, dir, forwards, backwards } of directions) {
  test(`${name}: a reel of text is reached and moved by keys`, async ({ show, tab, rest }) => {
    await show("", { layout, dir, after: "<button>After</button>" });
    await tab.evaluate(() => $("button").focus());
    await press(tab, "Shift+Tab", forwards, forwards, forwards, backwards);
    expect(await rest()).toMatchObject(showing(2));
    await press(tab, "End");
    expect(await rest()).toMatchObject(showing(5));
    await press(tab, "Home");
    expect(await rest()).toMatchObject(showing(0));
  });
}

for (const attributes of ["", "data-loop", 'data-effect="fade"']) {
  test(`Tab brings a link into view, and a field keeps its keys ${attributes}`, async ({
    show,
    tab,
    rest,
  }) => {
    await show(`data-controls ${attributes}`, {
      layout: "deck",
      item: (index) => (index === 3 ? '<input value="abc">' : ""),
      style: "input { width: 60px; float: right }",
    });
    await tab.evaluate(() => $("#reel").focus());
    await press(tab, "Tab", "Home", "ArrowRight");
    expect(await rest()).toMatchObject({ ...showing(3), dot: 3 });
    expect(await tab.evaluate(() => $("input").selectionStart)).toBe(1);
  });
}

test("a frozen reel ignores the reader, but not a script", async ({ show, tab, rest }) => {
  await show("data-frozen data-controls", { layout: "deck" });
  await drag(tab, { x: 500, y: 100 }, -400);
  await click(tab, "[data-part=next]");
  await tab.evaluate(() => $("#reel").focus());
  await press(tab, "ArrowRight", "End");
  expect(await rest()).toMatchObject(showing(0));
  await tab.evaluate(() => reel.next());
  expect(await rest()).toMatchObject(showing(1));
});

test("a horizontal timeline has arrows, drag and keys, until it is narrow", async ({
  run,
  tab,
}) => {
  await run(
    container(
      700,
      `<ol data-layout="horizontal timeline" data-duration="30" data-flick="off">${repeat(7, () => "<li><article>Entry</article>")}</ol>`,
    ),
  );
  const scrolled = () =>
    tab.evaluate(
      async () => (
        await frames(),
        await until(() => !plainweave.reel($("ol")).moving),
        $("ol").scrollLeft
      ),
    );
  await click(tab, "[data-part=next]");
  expect(await scrolled()).toBeNear(280);
  await drag(tab, { x: 500, y: 110 }, -250);
  expect(await scrolled()).toBeNear(560);
  await tab.evaluate(() => $("ol").focus());
  await press(tab, "ArrowLeft");
  expect(await scrolled()).toBeNear(280);
  await tab.evaluate(() => void ($("#container").style.width = "590px"));
  await expect.poll(() => tab.evaluate(() => $("[data-part=next]").checkVisibility())).toBe(false);
});

test(
  "a list stays a list, other items become slides, and every phrase can be replaced",
  chromiumOnly,
  async ({ run, tab }) => {
    const french =
      'data-label-prev="Précédent" data-label-next="Suivant" data-label-pause="Arrêter" data-label-item="{index} sur {count}" data-label-slide="diapo" data-label-carousel="carrousel"';
    await run(
      reelMarkup("data-loop", {
        after: `<div id="d" data-layout="reel deck" aria-label="Vues" data-controls data-autoplay="99s" ${french}><div>a</div><div>b</div></div>`,
      }),
      { style: reelStyle },
    );
    await expect(tab.getByRole("list").getByRole("listitem")).toHaveCount(6);
    await expect(tab.getByRole("group", { name: "2 sur 2" })).toHaveAttribute(
      "aria-roledescription",
      "diapo",
    );
    await expect(tab.getByRole("group", { name: "Vues" })).toHaveAttribute(
      "aria-roledescription",
      "carrousel",
    );
    expect(await tab.evaluate(() => $$("button").map(({ ariaLabel }) => ariaLabel))).toEqual([
      "Arrêter",
      "Précédent",
      "1 sur 2",
      "2 sur 2",
      "Suivant",
    ]);
    expect(await violations(tab)).toEqual([]);
  },
);
