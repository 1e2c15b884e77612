import { lookNames } from "../looks/support.ts";
import { expect, test } from "../support/test.ts";

const sample =
  '<h2>a</h2><p>a <a href="#">a</a></p><p data-text="muted">a</p><p data-text="eyebrow">a</p><button>a</button>';

test("each look can be read, on the page and on a band, in both themes", async ({ open, tab }) => {
  await open(
    `${sample}<article data-variant="outline" data-accent="red">${sample}</article><section data-bleed data-variant="solid">${sample}</section>`,
  );
  const faint = await tab.evaluate(
    (looks) =>
      looks.flatMap((look) =>
        ["light", "dark"].flatMap((theme) => {
          Object.assign($("html").dataset, { look, theme });
          return $$("h2, p, a, button")
            .filter((each) => contrast(each) < 4.5)
            .map((each) => `${look} ${theme} ${each.parentNode.localName} ${each.outerHTML}`);
        }),
      ),
    lookNames,
  );
  expect(faint).toEqual([]);
});
