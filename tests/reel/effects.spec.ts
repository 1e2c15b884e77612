import { container, repeat } from "../support/markup.ts";
import { click, pull } from "../support/mouse.ts";
import { pixelsAt } from "../support/pixels.ts";
import { chromiumOnly } from "../support/test.ts";
import { finger } from "../support/touch.ts";
import { directions, expect, showing, test } from "./support.ts";

const withAxes = (look: string) => [look, `${look} x`, `${look} y`];
const covers = "scroll slide flow flip skew zoom burst"
  .split(" ")
  .flatMap((look) => ["", " reverse", " in", " out"].map((mode) => `${look} cover${mode}`));
const combinations = [
  "fade",
  ...[
    ..."scroll tilt slide flow wipe flip cube fold page zoom burst skew".split(" "),
    ...covers,
  ].flatMap(withAxes),
];
const looks = [
  ...combinations,
  ..."blur cards shear spin scale shade shuffle stairs coverflow".split(" "),
];

/** The manual lists these as the same in a horizontal reel. */
const plainest = (look: string) =>
  look
    .replace(/^slide( [xy])?$/, "slide cover reverse$1")
    .replace(/^flow( [xy])?$/, "flow cover in$1")
    .replace(/^(?!zoom|burst)(.*) x$/, "$1");

test("all 130 looks show part-way, differ unless documented as the same, and leave the item untouched at rest", async ({
  run,
  tab,
}) => {
  test.slow();
  expect([combinations.length, looks.length]).toEqual([121, 130]);
  const reels = looks.map(
    (look) =>
      `<div data-layout="reel deck" data-start="1" data-effect="${look}">${repeat(3, () => '<img src="/images/lake.svg" alt="">')}</div>`,
  );
  await run(reels.join(""), {
    style:
      "body { display: flex; flex-wrap: wrap } div { width: 80px; --pw-height: 50px; --pw-indent: 0px; margin: 0; scrollbar-width: none }",
  });

  const { held, resting } = await tab.evaluate(async () => {
    const all = $$("[data-effect]").map((element) => plainweave.reel(element));
    const style = (item) =>
      ["transform", "opacity", "filter", "clipPath"].map((name) => css(item)[name]).join();
    async function holdAt(index) {
      for (const reel of all) void reel.to(index, { duration: 1e7, easing: () => 0.3 });
      await frames(4);
      const seen = all.map(
        ({ items, element }) =>
          [items[1], items[index]].map((item) => `${style(item)} ${css(item).zIndex}`).join(" | ") +
          css(element, "::before").backgroundImage,
      );
      await Promise.all(all.map((reel) => reel.to(1, { duration: 0 })));
      return seen;
    }
    const [forwards, backwards] = [await holdAt(2), await holdAt(0)];
    await frames();
    return {
      held: forwards.map((seen, place) => `${seen} / ${backwards[place]}`),
      resting: all.map(
        ({ item, element }) =>
          `${style(item)} ${Math.abs(box(item).left - box(element).left) < 1} ${document.elementFromPoint(box(element).x, box(element).y) === item}`,
      ),
    };
  });

  expect(looks.filter((_, place) => resting[place] !== "none,1,none,none true true")).toEqual([]);
  expect(looks.filter((_, place) => held[place].split("none,1,none,none").length > 3)).toEqual([]);
  expect(looks.map((_, place) => plainest(looks[held.indexOf(held[place])]))).toEqual(
    looks.map(plainest),
  );
  expect(looks.map((look) => held[looks.indexOf(plainest(look))])).toEqual(held);
  expect(await tab.evaluate(() => warnings)).toEqual([]);
});

for (const { name, layout, dir, x, y } of directions) {
  test(`${name}: an effect follows the mouse across the seam of a loop`, async ({
    show,
    tab,
    rest,
  }) => {
    await show(
      'data-loop data-effect="scroll cover in" data-flick="off" style="scrollbar-width: none"',
      { layout, dir, count: 3 },
    );
    await pull(tab, { x: 300 - x * 200, y: 100 - y * 70 }, x * 450, y * 150);
    const [incoming, outgoing] = await tab.evaluate(
      async () => (await frames(3), [box("#a2"), box("#a0")]),
    );
    expect([incoming.left, incoming.top, outgoing.left, outgoing.top]).toBeNear(
      [x * -150, y * -50, x * 90, y * 30],
      2,
    );
    await tab.mouse.up();
    expect(await rest()).toMatchObject(showing(2));
  });
}

test(
  "an effect follows a finger, on a scroll timeline",
  chromiumOnly,
  async ({ show, tab, rest }) => {
    const touch = await finger(tab);
    await show('data-effect="wipe"', { layout: "deck" });
    await touch.down({ x: 550, y: 100 });
    await touch.move(-400);
    const seen = await tab.evaluate(
      async () => (
        await frames(3),
        [
          reel.position / 6,
          Number(/([\d.]+)%\)$/.exec(css("#a1").clipPath)[1]),
          $("#a1").getAnimations()[0].timeline instanceof ScrollTimeline,
        ]
      ),
    );
    expect([seen[0] > 50, seen[2]]).toEqual([true, true]);
    expect(seen[0] + seen[1]).toBeNear(100);
    await touch.up();
    expect(await rest()).toMatchObject(showing(1));
  },
);

test("an effect can be changed while it runs, and links work at rest", async ({
  show,
  tab,
  rest,
}) => {
  await show('data-effect="flip"', {
    layout: "deck",
    item: (index) => `<a href="#to${index}">Link</a>`,
  });
  const opacity = await tab.evaluate(async () => {
    void reel.to(1, { duration: 1e7, easing: () => 0.5 });
    await frames(3);
    $("#reel").dataset.effect = "FADE";
    await frames(3);
    return Number(css("#a0").opacity);
  });
  expect(opacity).toBeNear(0.68, 0.05);
  await tab.evaluate(() => reel.to(1));
  expect(await rest()).toMatchObject(showing(1));
  await click(tab, "#a1 a");
  await expect.poll(() => tab.evaluate(() => location.hash)).toBe("#to1");
});

test("a custom effect gets each item's progress, in CSS or as a function", async ({
  show,
  tab,
}) => {
  await show('data-effect="custom" data-start="1"');
  const [inCss, given] = await tab.evaluate(async () => {
    void reel.next({ duration: 1e7, easing: () => 0.25 });
    await frames(3);
    const read = reel.items
      .slice(0, 4)
      .map((item) => Number(css(item).getPropertyValue("--pw-progress")));
    const calls = {};
    reel.update({ effect: (item, progress) => (calls[item.id] = progress) });
    await frames(3);
    return [read, Object.values(calls).slice(0, 4)];
  });
  for (const values of [inCss, given]) expect(values).toBeNear([-1, -0.25, 0.75, 1], 0.01);
});

test(
  "with reduced motion, and in print, it is a plain reel",
  chromiumOnly,
  async ({ show, tab }) => {
    const lefts = () =>
      tab.evaluate(
        async () => (
          await frames(3),
          [box("#a1").left - box("#a0").left, box("#a1").top > box("#a0").top, css("#a1").opacity]
        ),
      );
    await show('data-effect="cube" data-loop', { layout: "deck" });
    await tab.emulateMedia({ media: "print" });
    expect(await lefts()).toEqual([0, true, "1"]);
    await tab.emulateMedia({ media: "screen", reducedMotion: "reduce" });
    expect(await lefts()).toEqual([600, false, "1"]);
  },
);

test("custom cover pins the items, and a function's styles are taken back", async ({
  show,
  tab,
}) => {
  await show('data-effect="custom cover"', { item: () => "", style: "li { height: 100px }" });
  const seen = await tab.evaluate(async () => {
    $("#a1").style.color = "red";
    reel.update({
      effect: (item, progress) =>
        Object.assign(item.style, { opacity: 1 - Math.abs(progress), color: "blue" }),
    });
    void reel.next({ duration: 1e7, easing: () => 0.25 });
    await frames(3);
    const held = [box("#a0").left, box("#a1").left, box("#a1").width, Number(css("#a1").opacity)];
    await reel.to(0, { duration: 0 });
    reel.update({ effect: "flip" });
    return { held, left: reel.items.map(({ style }) => style.opacity + style.color).join("") };
  });
  expect(seen.held).toBeNear([0, 0, 600, 0.25], 0.02);
  expect(seen.left).toBe("red");
});

for (const look of ["flip", "flip y", "cube", "cube y", "cards", "shuffle", "coverflow"]) {
  test(`${look} stays inside the reel all the way`, async ({ show, tab }) => {
    await show(`data-effect="${look}" data-start="2"`, {
      style: "#reel { --pw-height: 340px; scrollbar-width: none }",
    });
    const beyond = await tab.evaluate(async () => {
      let most = 0;
      for (const share of [0.1, 0.25, 0.45, 0.75, 0.9]) {
        void reel.to(3, { duration: 1e7, easing: () => share });
        await frames(3);
        const view = box("#reel");
        for (const item of reel.items.filter(
          (each) => each.matches("[data-pw-look~=moving]") && css(each).opacity > 0.6,
        )) {
          most = Math.max(
            most,
            view.left - box(item).left,
            box(item).right - view.right,
            view.top - box(item).top,
            box(item).bottom - view.bottom,
          );
        }
        await reel.to(2, { duration: 0 });
      }
      return most;
    });
    expect(beyond).toBeLessThan(2);
  });
}

for (const dir of ["ltr", "rtl"] as const) {
  test(`a fold turns the picture on its flap, and a page has a back and a shadow, ${dir}`, async ({
    run,
    tab,
    server,
  }) => {
    const picture = (name: string, left: string, right: string) =>
      `<img alt="" src="${server.file(`/${name}.svg`, `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="200"><path d="M0 0h600v200H0" fill="${left}"/><path d="M60 0h480v200H60" fill="${right}"/></svg>`)}">`;
    const colours = async (look: string, share: number, places: number[]) => {
      await run(
        container(
          600,
          `<div data-layout="reel" data-effect="${look}" style="margin: 0">${picture("a", "lime", "red")}${picture("b", "blue", "blue")}</div>`,
        ),
        { dir, width: 600 },
      );
      await tab.evaluate(
        async (part) => (
          plainweave.reel($("[data-effect]")).next({ duration: 1e7, easing: () => part }),
          frames(6)
        ),
        share,
      );
      return pixelsAt(
        tab,
        places.map((x) => ({ x: dir === "ltr" ? x : 600 - x, y: 100 })),
      );
    };
    // The picture's green edge has come in with the flap.
    const strongest = (await colours("fold", 1 / 3, [200, 480, 560])).map((pixel) =>
      pixel.indexOf(Math.max(...pixel)),
    );
    expect(strongest).toEqual([0, 1, 2]);
    const [paper, shadow, clear] = await colours("page", 0.5, [180, 305, 560]);
    expect([Math.min(...paper) > 230, shadow[2] < 200, clear[2]]).toEqual([true, true, 255]);
  });
}
