import { pixelsAt } from "../support/pixels.ts";
import { expect, stylesheet, test } from "../support/test.ts";

const sample =
  '<button>a</button><button data-variant="outline">a</button><p><a href="#">a</a> <mark data-status="warning">a</mark></p><input value="a">';

test("links and buttons are readable with any accent, in both themes", async ({ open, tab }) => {
  const hues = Array.from({ length: 12 }, (_, step) =>
    [25, 50, 80].map((light) => `hsl(${step * 30} 100% ${light}%)`),
  ).flat();
  const panels = ["white", "black", "gray", "light-dark(teal, pink)", ...hues].flatMap((accent) =>
    ["light", "dark"].map(
      (theme) => `<div data-theme="${theme}" style="--pw-accent: ${accent}">${sample}</div>`,
    ),
  );
  await open(panels.join(""));
  expect(
    await tab.evaluate(() =>
      $$("a, button, mark, input")
        .filter((each) => contrast(each) < 4.5)
        .map((each) => `${each.localName} ${each.closest("[style]").cloneNode().outerHTML}`),
    ),
  ).toEqual([]);
});

test("themes nest, and a token set at the root reaches them all", async ({ open, tab }) => {
  await open(
    '<div data-theme="dark"><p>a</p><hr><div data-theme="light"><p>a</p><hr></div></div>',
    { style: ":root { --pw-border: red }" },
  );
  expect(
    await tab.evaluate(() =>
      $$("p").map((each) => [rgb(css(each).color)[0] > 128, contrast(each) > 12]),
    ),
  ).toEqual([
    [true, true],
    [false, true],
  ]);
  expect(await tab.evaluate(() => $$("hr").map((each) => css(each).borderTopColor))).toEqual([
    "rgb(255, 0, 0)",
    "rgb(255, 0, 0)",
  ]);
});

for (const theme of ["light", "dark"]) {
  test(`a ticked box has its tick, and a switch its knob, in ${theme}`, async ({ open, tab }) => {
    await open(
      `<p data-theme="${theme}" style="font-size: 80px"><input type="checkbox" checked> <input type="checkbox" role="switch" checked>`,
    );
    const [tick, knob] = await tab.evaluate(() => boxes("input"));
    const at = ({ left, top, width, height }, x, y) => ({
      x: left + width * x,
      y: top + height * y,
    });
    const greens = (
      await pixelsAt(tab, [
        at(tick, 0.42, 0.69),
        at(tick, 0.2, 0.2),
        at(knob, 0.75, 0.5),
        at(knob, 0.25, 0.5),
      ])
    ).map(([, green]) => green);
    expect(
      Math.min(Math.abs(greens[0] - greens[1]), Math.abs(greens[2] - greens[3])),
    ).toBeGreaterThan(90);
  });
}

test("the sheet works when only a shadow root links it, and the page's tokens reach in", async ({
  open,
  tab,
}) => {
  await open('<div id="plain"></div><div id="themed" style="--pw-radius: 3px"></div>', {
    head: "",
  });
  const radii = await tab.evaluate(async (html) => {
    const roots = $$("div").map((host) =>
      Object.assign(host.attachShadow({ mode: "open" }), { innerHTML: html }),
    );
    await until(() => roots.every((root) => root.firstChild.sheet));
    return roots.map((root) => [css(root.lastChild).borderRadius, contrast(root.lastChild) > 4.5]);
  }, `${stylesheet()}<button>a</button>`);
  expect(radii).toEqual([
    ["8px", true],
    ["3px", true],
  ]);
});

test("a token reaches a shape that an SVG reuses", async ({ open, tab }) => {
  await open(
    '<svg width="40" height="40"><defs><g id="a"><rect width="40" height="40" fill="var(--pw-accent)"/></g></defs><use href="#a"/></svg>',
    { style: ":root { --pw-accent: rgb(0, 128, 0) }" },
  );
  expect(await pixelsAt(tab, [await tab.evaluate(() => box("svg"))])).toEqual([[0, 128, 0]]);
});
