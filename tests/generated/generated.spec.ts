import { readdirSync, readFileSync } from "node:fs";
import { fromRoot } from "../support/paths.ts";
import { pixelsAt } from "../support/pixels.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

const folder = fromRoot("tests/generated/fixtures");

/** Runs in the page. */
function look() {
  const textOf = (words, within = "body") =>
    $$(`${within} *`).findLast(
      (element) => element.textContent.includes(words) && element.checkVisibility?.() !== false,
    );
  const tokens = $$("pre span").filter(
    (token) => token.firstChild instanceof Text && token.textContent.trim(),
  );
  const task = textOf("Tell someone where")?.closest("li");
  const range = new Range();
  if (task)
    range.selectNodeContents(
      [...(task.querySelector("label") ?? task).childNodes].findLast((node) =>
        node.textContent.includes("Tell"),
      ),
    );
  const [note, warning, figure] = [
    textOf("It adds up"),
    textOf("A west wind"),
    textOf("11.25", "table"),
  ];
  return {
    sideways: sidewaysScroll(),
    faintest: Math.min(21, ...tokens.map(contrast)),
    colours: new Set(tokens.map((token) => css(token).color)).size,
    // WebKit gives the space at the end of a line a box of its own.
    taskLines:
      task &&
      [...range.getClientRects()]
        .filter(({ top }, index, all) => top !== all[index - 1]?.top)
        .map(({ left }) => left - box(task.querySelector("input")).right),
    bullet:
      task &&
      css(task.nextElementSibling ?? task.parentNode.nextElementSibling.firstElementChild)
        .listStyleType,
    noteSize: note && Number.parseFloat(css(note).fontSize),
    hasCallout:
      Boolean(warning) &&
      css(warning.closest(".markdown-alert, .warning") ?? "html").borderLeftWidth === "4px",
    figureGap: figure && box(figure.closest("td")).right - textBox(figure).right,
    frameShape: $("iframe") && box("iframe").width / box("iframe").height,
    contents: boxes("nav a, .table-of-contents a, #toc a, #markdown-toc a").map(({ top }) => top),
  };
}

for (const file of readdirSync(folder)) {
  test(`${file} looks finished on a phone, in light and dark`, async ({ open, tab }) => {
    await open(readFileSync(`${folder}/${file}`, "utf8"), { width: 360 });
    for (const theme of ["light", "dark"]) {
      await tab.evaluate((value) => void ($("html").dataset.theme = value), theme);
      const seen = await tab.evaluate(look);
      expect(seen.sideways).toBe(0);
      // Hugo's default colours are its own, in style attributes, and remark highlights nothing.
      if (!/default|remark/.test(file))
        expect([seen.faintest >= 4.5, seen.colours > 3], `${theme} ${seen.faintest}`).toEqual([
          true,
          true,
        ]);
      if (seen.taskLines) expect([seen.taskLines.length > 1, seen.bullet]).toEqual([true, "disc"]);
      if (seen.taskLines) expect(seen.taskLines).toBeNear(seen.taskLines.map(() => 9.6));
      expect(seen.noteSize ?? 0).toBeLessThan(15);
      expect(seen.hasCallout).toBe(/pandoc|markdown-it|shiki|asciidoctor/.test(file));
      expect(seen.figureGap ?? 0).toBeLessThan(13);
      expect(seen.frameShape ?? 16 / 9).toBeNear(16 / 9, 0.02);
      expect(new Set(seen.contents).size).toBe(seen.contents.length);
    }
  });

  if (/remark|default|shiki|asciidoctor|pygments/.test(file)) continue;
  test(`${file} tints the lines of a diff`, async ({ open, tab }) => {
    await open(readFileSync(`${folder}/${file}`, "utf8"));
    const points = await tab.evaluate(() => {
      const pre = $$("pre").findLast((block) => block.textContent.includes("port"));
      pre.scrollIntoView({ block: "center" });
      return [-22.4, 0, 22.4].map((offset) => ({ x: box(pre).left + 180, y: box(pre).y + offset }));
    });
    const [plain, removed, added] = (await pixelsAt(tab, points)).map(
      ([red, green]) => red - green,
    );
    expect([Math.abs(plain) < 4, removed > 10, added < -5]).toEqual([true, true, true]);
  });
}

test("a wide formula scrolls from its start, and remark's heading for footnotes is hidden", async ({
  open,
  tab,
}) => {
  await open(
    ["pandoc", "remark"].map((name) => readFileSync(`${folder}/${name}.html`, "utf8")).join(""),
    { width: 360 },
  );
  const start = await tab.evaluate(() => box("math mi").left);
  expect(
    await tab.evaluate(() => [
      box("math mi").left >= box("math").left,
      box("h2.sr-only").height,
      sidewaysScroll(),
    ]),
  ).toEqual([true, 1, 0]);
  await tab.evaluate(() =>
    [$("math"), $("math").parentNode].forEach((each) => each.scrollTo(30, 0)),
  );
  expect(await tab.evaluate(() => box("math mi").left)).toBeNear(start - 30);
});

test(
  "a heading's # shows on hover, and a link around a whole heading always",
  chromiumOnly,
  async ({ open, tab }) => {
    await open(
      '<h2>One <a id="sign" class="header-anchor" href="#a">#</a></h2><h2><a id="whole" class="header-anchor" href="#b">Two words</a></h2>',
    );
    const shown = () =>
      $$("a").map((link) => document.elementFromPoint(box(link).x, box(link).y) === link);
    await tab.mouse.move(5, 600);
    expect(await tab.evaluate(shown)).toEqual([false, true]);
    await tab.locator("h2").first().hover();
    expect(await tab.evaluate(shown)).toEqual([true, true]);
  },
);

test("short class names mean nothing outside a highlighter's wrapper", async ({ open, tab }) => {
  await open(
    '<p class="note warning"><span class="k s gd token keyword">a</span></p><pre><span class="k">b</span></pre>',
  );
  expect(
    await tab.evaluate(() => [
      new Set($$("p, span").map((each) => css(each).color)).size,
      css("p").borderLeftWidth,
    ]),
  ).toEqual([1, "0px"]);
});
