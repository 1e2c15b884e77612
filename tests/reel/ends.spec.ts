import { container, repeat } from "../support/markup.ts";
import { directions, expect, reelMarkup, reelStyle, showing, test } from "./support.ts";

for (const { name, layout, dir, x } of directions) {
  for (const [snap, share] of [
    ["center", 0.5],
    ["start", 0],
    ["end", 1],
  ] as const) {
    test(`${name}: with data-contain="off" the first and last items reach the ${snap}`, async ({
      show,
      tab,
    }) => {
      await show(`data-contain="off" data-snap="${snap}"`, {
        layout: layout.replace("deck", ""),
        dir,
        style: "#reel { --pw-size: 80px; --pw-gap: 10px; scrollbar-width: none }",
      });
      const seen = await tab.evaluate(async (isAcross) => {
        const offset = (item) =>
          Math.abs(isAcross ? box(item).x - box("#reel").x : box(item).y - box("#reel").y);
        const first = [offset("#a0"), reel.atStart];
        await reel.to(5);
        return [first, [offset("#a5"), reel.atEnd]];
      }, x !== 0);
      for (const [offset, isAtEdge] of seen)
        expect([offset, Number(isAtEdge)]).toBeNear(
          [Math.abs(share - 0.5) * ((x ? 600 : 200) - 80), 1],
          0.9,
        );
    });
  }
}

test("coverflow centres its first item with no script, and so do items of their own size with it", async ({
  open,
  run,
  tab,
}) => {
  await open(reelMarkup('data-effect="coverflow"'), { style: reelStyle });
  expect(await tab.evaluate(() => box("#a0").x)).toBeNear(300);
  await run(
    reelMarkup('data-snap="center" data-contain="off"', {
      item: (index) => `<div style="width: ${100 + index * 30}px">a</div>`,
    }),
    { style: "#reel { --pw-size: auto }" },
  );
  expect(
    await tab.evaluate(async () => [
      box("#a0").x,
      (await plainweave.reel($("#reel")).to(5), box("#a5").x),
    ]),
  ).toBeNear([300, 300]);
});

for (const [layout, count] of [
  ["horizontal", 5],
  ["horizontal alternate", 8],
  ["horizontal alternate", 7],
] as const) {
  for (const dir of ["ltr", "rtl"] as const) {
    test(`a ${layout} timeline of ${count} loops, with an unbroken spine, ${dir}`, async ({
      run,
      tab,
    }) => {
      await run(
        container(
          700,
          `<ol data-layout="timeline ${layout}" data-loop data-duration="30">${repeat(count, (index) => `<li id="a${index}"><time>${index}</time><article>a</article>`)}</ol>`,
        ),
        { dir },
      );
      const seen = await tab.evaluate(
        async (last) => {
          const reel = plainweave.reel($("ol"));
          const start = box("#a0").left;
          await reel.prev();
          await frames();
          const [spine, from, to] = [
            pseudoBox(last, "::after"),
            pseudoBox(last, "::before"),
            pseudoBox("#a0", "::before"),
          ];
          const found = {
            index: reel.index,
            misses: [
              box(last).left - start,
              spine.left - Math.min(from.x, to.x),
              spine.right - Math.max(from.x, to.x),
              from.y - to.y,
            ],
          };
          await reel.next();
          return { ...found, back: box("#a0").left - start };
        },
        `#a${count - 1}`,
      );
      expect(seen.index).toBe(count - 1);
      expect([...seen.misses, seen.back]).toBeNear([0, 0, 0, 0, 0]);
    });
  }
}

test("a move that begins in reel:layout is kept", async ({ show, tab, rest }) => {
  await show('data-start="3"', { layout: "deck" });
  await tab.evaluate(() => {
    $("#reel").addEventListener("reel:layout", (event) => (event.preventDefault(), reel.to(0)), {
      once: true,
    });
    $("#container").style.width = "500px";
  });
  await expect.poll(rest).toMatchObject({ ...showing(0), position: 0 });
});

test("a counter stands alone or beside the arrows, in the author's words", async ({
  show,
  tab,
}) => {
  await show('data-controls="counter"', { layout: "deck" });
  const shown = () =>
    $$("[data-part=controls] > :not([data-part=status])").map(
      (each) => each.textContent || each.dataset.part,
    );
  expect(await tab.evaluate(shown)).toEqual(["1 / 6"]);
  await tab.evaluate(
    () => (
      reel.update({ controls: "counter arrows", labelCounter: "{index} von {count}" }),
      reel.to(2)
    ),
  );
  expect(await tab.evaluate(shown)).toEqual(["prev", "3 von 6", "next"]);
});

test("every item of a long reel gets its name", async ({ run, tab }) => {
  await run(`<div data-layout="reel">${repeat(1200, () => "<div>a</div>")}</div>`);
  await expect
    .poll(() =>
      tab.evaluate(() => [
        $$("[aria-roledescription=slide]").length,
        $("[data-layout]").lastChild.getAttribute("aria-label"),
      ]),
    )
    .toEqual([1200, "1200 of 1200"]);
});
