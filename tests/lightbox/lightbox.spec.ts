import { violations } from "../support/axe.ts";
import { finger } from "../support/touch.ts";
import { repeat } from "../support/markup.ts";
import { click, press } from "../support/mouse.ts";
import { chromiumOnly, expect, strictPolicy, test } from "../support/test.ts";

const svg = (width: number, height: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="teal"/></svg>`;
const pictures = [
  svg(4000, 500),
  svg(300, 5000),
  svg(40, 30),
  undefined,
  svg(900, 600),
  svg(900, 600),
];
const gallery = `<div data-lightbox>${repeat(6, (index) => `<figure><a id="l${index}" href="/p${index}.svg?v=1">Picture ${index}</a><figcaption>Caption ${index}</figcaption></figure>`)}<a id="page" href="#page">A page</a></div>`;

let fetched: Set<number>;

test.beforeEach(({ server }) => {
  fetched = new Set();
  for (const [index, picture] of pictures.entries()) {
    server.route(
      `/p${index}.svg`,
      (_, response) => (
        fetched.add(index),
        response
          .writeHead(picture ? 200 : 404, {
            "content-type": "image/svg+xml",
            "cache-control": "no-store",
          })
          .end(picture)
      ),
    );
  }
});

/** Runs in the page. What is in the middle of the window. */
async function look() {
  await frames(3);
  const figure = document
    .elementFromPoint(innerWidth / 2, innerHeight / 2)
    .closest("dialog figure");
  const picture = figure?.querySelector("img");
  return (
    figure &&
    Math.abs(box(figure).left) < 1 && [
      $("[data-part=counter]").textContent,
      figure.textContent,
      ...(picture ? [box(picture).width, box(picture).height].map(Math.round) : []),
    ]
  );
}

for (const dir of ["ltr", "rtl"] as const) {
  test(`it fits pictures of any size, says when one fails, and fetches only neighbours, ${dir}`, async ({
    run,
    tab,
  }) => {
    await run(gallery, { dir, width: 800, height: 620, headers: strictPolicy });
    await click(tab, "#l0");
    await expect.poll(() => tab.evaluate(look)).toEqual(["1 / 6", "Caption 0", 800, 100]);
    await expect.poll(() => fetched).toEqual(new Set([0, 1]));
    await click(tab, "[data-part=next]");
    await expect.poll(() => tab.evaluate(look)).toEqual(["2 / 6", "Caption 1", 30, 500]);
    await press(tab, dir === "ltr" ? "ArrowRight" : "ArrowLeft");
    await expect.poll(() => tab.evaluate(look)).toEqual(["3 / 6", "Caption 2", 40, 30]);
    await click(tab, "[data-part=next]");
    await expect
      .poll(() => tab.evaluate(look))
      .toEqual(["4 / 6", "This picture could not be loaded.Caption 3"]);
    expect(fetched.has(5)).toBe(false);
  });
}

test("it zooms about the pointer, and gives the focus and the page back", async ({ run, tab }) => {
  await run(gallery, { width: 800, height: 620 });
  const before = await tab.evaluate(
    () => (record("lightbox:open", "lightbox:close"), $("html").outerHTML),
  );
  await click(tab, "#l4");
  await expect.poll(() => tab.evaluate(look)).toEqual(["5 / 6", "Caption 4", 750, 500]);
  await tab.mouse.click(400, 310);
  const zoomed = await tab.evaluate(() => box("figure:not([aria-hidden]) img"));
  expect([zoomed.width, zoomed.x, zoomed.y]).toBeNear([1500, 400, 310]);
  await click(tab, "[data-part=zoom]");
  expect(await tab.evaluate(look)).toEqual(["5 / 6", "Caption 4", 750, 500]);
  await press(tab, "Escape");
  await expect
    .poll(() =>
      tab.evaluate(() => [
        document.activeElement.id,
        $("html").outerHTML,
        log.map(([type]) => type),
      ]),
    )
    .toEqual(["l4", before, ["lightbox:open", "lightbox:close"]]);
  await click(tab, "#page");
  await expect
    .poll(() => tab.evaluate(() => [location.hash, $("dialog")]))
    .toEqual(["#page", null]);
});

test(
  "it can be swiped, passes axe, and needs no other file",
  chromiumOnly,
  async ({ open, tab }) => {
    const touch = await finger(tab);
    await open(gallery, { width: 400, head: "" });
    await tab.evaluate(async () =>
      (await import("/dist/lightbox.js")).lightbox($("[data-lightbox]")).open(4),
    );
    await touch.swipe({ x: 350, y: 300 }, -300);
    await expect.poll(() => tab.evaluate(look)).toEqual(["6 / 6", "Caption 5", 400, 267]);
    expect(await violations(tab)).toEqual([]);
  },
);
