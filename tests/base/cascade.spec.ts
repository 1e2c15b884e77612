import { layoutNames } from "../support/markup.ts";
import { expect, stylesheet, test } from "../support/test.ts";

for (const sheet of ["plainweave", "layouts"]) {
  test(`${sheet}.css shows nothing that is hidden or closed`, async ({ open, tab }) => {
    const layouts = layoutNames.map(
      (name) => `<ul data-layout="${name}" hidden class="gone"><li>a</ul>
        <div data-layout="${name}"><article hidden class="gone"><footer>a</footer></article><template class="gone"></template><script class="gone"></script></div>
        <dialog data-layout="${name}" class="gone">a</dialog><div data-layout="${name}" popover class="gone">a</div>`,
    );
    await open(
      `<form hidden class="gone"></form><button hidden class="gone">a</button><table hidden class="gone"></table>
      <mark data-status="info" hidden class="gone">a</mark><input type="hidden" class="gone">${layouts.join("")}`,
      { head: stylesheet(sheet) },
    );
    expect(
      await tab.evaluate(() =>
        $$(".gone")
          .filter((e) => css(e).display !== "none")
          .map((e) => e.outerHTML),
      ),
    ).toEqual([]);
  });

  test(`one class beats ${sheet}.css, even when linked before it`, async ({ open, tab }) => {
    await open(
      `<button class="mine" data-variant="outline" aria-pressed="true">a</button>
      <ol data-layout="timeline alternate" class="mine"><li class="mine"><time class="mine">1</time><article class="mine">a</article></ol>`,
      {
        head: `<style>.mine { display: grid; padding: 3px; background: rgb(1, 2, 3) }</style>${stylesheet(sheet)}`,
      },
    );
    const styles = await tab.evaluate(() =>
      $$(".mine").map((e) => `${css(e).display} ${css(e).padding} ${css(e).backgroundColor}`),
    );
    expect(new Set(styles)).toEqual(new Set(["grid 3px rgb(1, 2, 3)"]));
  });
}

test("data-unstyled gives a subtree the browser's own styles", async ({ open, tab }) => {
  const widget = `<div data-unstyled style="font: 16px serif; color: black; overflow-wrap: normal">
    <h2>a</h2><p><a href="#">a</a><code>a</code></p><button>a</button><input placeholder="a"><input type="checkbox" checked><select><option>a</select>
    <table cellpadding="7"><tr><td>a</table><ul><li>a</ul><details><summary>a</summary></details><progress></progress>
    <img src="/images/lake.svg" width="2000" height="30" alt=""><svg width="40" height="20"><rect width="9" height="9" fill="red" transform="translate(5)"/></svg></div>`;
  const describe = () =>
    $$("[data-unstyled] *").map((e) => {
      const { display, margin, padding, border, font, background, appearance, fill, transform } =
        css(e);
      const size = e.matches("img, svg, rect") && [box(e).width, box(e).height];
      return [
        e.localName,
        display,
        margin,
        padding,
        border,
        font,
        background,
        appearance,
        fill,
        transform,
        css(e, "::after").content,
        size,
      ];
    });
  await open(widget, { head: "" });
  const native = await tab.evaluate(describe);
  await open(widget);
  expect(await tab.evaluate(describe)).toEqual(native);
});

test('data-unstyled="false" is off, and layouts work inside data-unstyled', async ({
  open,
  tab,
}) => {
  await open(
    `<p data-unstyled="FALSE"><input></p><div data-unstyled><p data-layout="grid"></p></div>`,
  );
  expect(
    await tab.evaluate(() => [css("input").borderRadius, css("[data-layout]").display]),
  ).toEqual(["8px", "grid"]);
});
