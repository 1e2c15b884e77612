import { chromiumOnly, expect, stylesheet, test } from "../support/test.ts";

const crimson = "<style>:root { --pw-accent: crimson }</style>";
const sample = `<button>a</button><button data-variant="outline">a</button><p><a href="#">a</a> <code><a href="#">a</a></code></p>
  <aside data-status="danger"><a href="#">a</a></aside><div data-layout="grid"><article><a href="#">a</a></article></div>`;

for (const [order, head] of Object.entries({
  before: crimson + stylesheet(),
  after: stylesheet() + crimson,
})) {
  test(`an accent linked ${order} ours wins, in light and dark`, async ({ open, tab }) => {
    await open(`<button>a</button><p data-theme="dark"><button>a</button></p>`, { head });
    const [isExact, colours] = await tab.evaluate(() => [
      CSS.supports("color", "oklch(from currentcolor l c h)"),
      $$("button").map((e) => rgb(css(e).backgroundColor)),
    ]);
    // Without relative colours, a button takes the accent's hue at a lightness that is safe for its text.
    expect(colours.map(([red, green, blue]) => red - Math.max(green, blue) > 60)).toEqual([
      true,
      true,
    ]);
    if (isExact)
      expect(colours).toEqual([
        [220, 20, 60],
        [220, 20, 60],
      ]);
  });
}

test("text on and in any accent is readable", async ({ open, tab }) => {
  const hues = Array.from({ length: 12 }, (_, i) =>
    [25, 50, 80].map((light) => `hsl(${i * 30} 100% ${light}%)`),
  ).flat();
  const panels = ["white", "black", "gray", ...hues].flatMap((accent) =>
    ["light", "dark"].map(
      (theme) => `<div data-theme="${theme}" style="--pw-accent: ${accent}">${sample}</div>`,
    ),
  );
  await open(panels.join(""));
  const faint = await tab.evaluate(() =>
    $$("a, button")
      .filter((e) => contrast(e) < 4.5)
      .map((e) => `${e.closest("[style]").cloneNode().outerHTML} ${contrast(e)}`),
  );
  expect(faint).toEqual([]);
});

test("themes nest", async ({ open, tab }) => {
  await open(`<div data-theme=" DARK "><p>a</p><div data-theme="light"><p>a</p></div></div>`);
  expect(
    await tab.evaluate(() => $$("p").map((e) => [rgb(css(e).color)[0] > 128, contrast(e) > 12])),
  ).toEqual([
    [true, true],
    [false, true],
  ]);
});

test("the page follows the system, unless it has a theme", chromiumOnly, async ({ open, tab }) => {
  const isDark = () => tab.evaluate(() => rgb(css("html").backgroundColor)[0] < 128);
  await open("<p>a</p>");
  expect(await isDark()).toBe(false);
  await tab.emulateMedia({ colorScheme: "dark" });
  expect(await isDark()).toBe(true);
  await tab.evaluate(() => ($("html").dataset.theme = "light"));
  expect(await isDark()).toBe(false);
});

test(
  "each status has its own sign, and its word can be translated",
  chromiumOnly,
  async ({ open, tab }) => {
    const callouts = ["info", "success", "warning", "danger"].map(
      (status) => `<aside data-status="${status}">a</aside>`,
    );
    await open(
      `${callouts.join("")}<ol data-layout="timeline"><li data-status="danger" data-label-status="Fehler">a</ol>`,
    );
    expect(
      new Set(await tab.evaluate(() => $$("aside").map((e) => css(e, "::before").content[1]))).size,
    ).toBe(4);
    const { nodes } = await (
      await tab.context().newCDPSession(tab)
    ).send("Accessibility.getFullAXTree");
    expect(nodes.map((node) => node.name?.value.trim())).toEqual(
      expect.arrayContaining(["Warning:", "Fehler"]),
    );
  },
);
