import { chromiumOnly, expect, test } from "../support/test.ts";

const choose = (paper: string) => void ($("html").dataset.paper = paper);

for (const width of [320, 1280]) {
  test(`a sheet is in the middle, and its bands stop at its edges, at ${width} px`, async ({
    open,
    tab,
  }) => {
    await open(
      '<main><section data-bleed data-variant="solid"><p>a</p></section><p id="text">b</p><div data-layout="grid"></div></main>',
      { width },
    );
    await tab.evaluate(choose, "A4");
    const [page, sheet, band, inside, text] = await tab.evaluate(() =>
      boxes("html, body, section, p"),
    );
    expect([sheet.width, sheet.x]).toBeNear([Math.min(page.width, 864), page.x]);
    expect([band.left, band.right, band.top, inside.left]).toBeNear([
      sheet.left,
      sheet.right,
      sheet.top,
      text.left,
    ]);
    expect(await tab.evaluate(() => sidewaysScroll())).toBe(0);
  });
}

test("it prints on the paper that it names", chromiumOnly, async ({ open, tab }) => {
  await open("<p>a</p>");
  for (const [paper, points] of Object.entries({
    a4: [595, 842],
    letter: [612, 792],
    "landscape a4": [842, 595],
    "letter landscape": [792, 612],
  })) {
    await tab.evaluate(choose, paper);
    const pdf = String(await tab.pdf({ preferCSSPageSize: true }));
    const sizes = [...pdf.matchAll(/MediaBox \[0 0 ([\d.]+) ([\d.]+)/g)].flatMap((found) =>
      found.slice(1).map(Number),
    );
    expect(sizes, paper).toBeNear(points);
  }
});
