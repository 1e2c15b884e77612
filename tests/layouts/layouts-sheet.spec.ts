import { findExamples } from "../../site/_config/examples.ts";
import { items, layoutNames } from "../support/markup.ts";
import { chromiumOnly, expect, stylesheet, test } from "../support/test.ts";

const examples = findExamples();
const geometry = () =>
  boxes("body *").flatMap(({ left, top, width, height }) => [left, top, width, height]);

test("layouts.css leaves bare elements alone", async ({ open, tab }) => {
  const bare = examples
    .map(({ markup }) => markup)
    .filter((markup) => !/data-|<slide-accept/.test(markup))
    .join("");
  const styles = () =>
    $$("html, body, body *").map(
      (e) =>
        `${css(e).color} ${css(e).background} ${css(e).font} ${css(e).margin} ${css(e).colorScheme} ${box(e).height}`,
    );
  await open(bare, { head: "" });
  const native = await tab.evaluate(styles);
  await open(bare, { head: stylesheet("layouts") });
  expect(await tab.evaluate(styles)).toEqual(native);
});

test("layouts.css holds beside a reset that is linked after it", async ({ open, tab }) => {
  const reset = `<style>*, ::before, ::after, div, ol, ul, li, article, time { margin: 0; padding: 0; border: 0 solid }
    ol, ul { list-style: none } article { display: block }</style>`;
  const body = layoutNames
    .map(
      (name) =>
        `<ol data-layout="${name}"><li><time>1</time><article>a</article></li>${items(2, "li")}</ol>`,
    )
    .join("");
  await open(body, {
    head: `<style>@layer reset { ${reset.slice(7, -8)} }</style>${stylesheet("layouts")}`,
  });
  const beneath = await tab.evaluate(geometry);
  await open(body, { head: stylesheet("layouts") + reset });
  expect(await tab.evaluate(geometry)).toBeNear(beneath, 0.1);
  expect(await tab.evaluate(() => css("[data-layout=grid] article").borderTopWidth)).toBe("1px");
});

// layouts.css goes by the order of rules and plainweave.css by their weight. The two must agree.
test(
  "layouts.css lays every example out as plainweave.css does",
  chromiumOnly,
  async ({ open, tab }) => {
    for (const width of [360, 900]) {
      await open(examples.map(({ markup }) => `<div>${markup}</div>`).join(""), { width });
      const alone = await tab.evaluate(geometry);
      await tab.addStyleTag({ url: "/dist/layouts.css" });
      expect(await tab.evaluate(geometry)).toEqual(alone);
    }
  },
);
