// These count the elements that Chromium restyles, which doesn't depend on the machine.

import { items, plainDocument } from "../support/markup.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

async function restyledBy(tab, change: () => unknown) {
  const browser = tab.context().browser();
  await tab.evaluate(() => frames());
  await browser.startTracing(tab, { categories: ["devtools.timeline"] });
  await tab.evaluate(change);
  await tab.evaluate(() => frames());
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  return traceEvents.reduce(
    (sum, { name, args }) => sum + (name === "UpdateLayoutTree" ? (args.elementCount ?? 0) : 0),
    0,
  );
}

const pages = {
  "a plain page": plainDocument,
  "a page with bands": plainDocument.replace(
    "</main>",
    '<section data-bleed data-variant="quiet"><p>The end</p></section></main>',
  ),
};

for (const [name, markup] of Object.entries(pages)) {
  test(
    `a new paragraph restyles only its neighbours, in ${name}`,
    chromiumOnly,
    async ({ open, tab }) => {
      await open(markup);
      const count = await restyledBy(tab, () =>
        $("#s2 > h3").insertAdjacentHTML("afterend", "<p>One more</p>"),
      );
      expect([count > 0, count < 100], `${count} elements`).toEqual([true, true]);
    },
  );
}

test("a role on a reel doesn't restyle its items", chromiumOnly, async ({ open, tab }) => {
  await open(`<div id="r" data-layout="reel">${items(200)}</div>`);
  expect(await restyledBy(tab, () => $("#r").setAttribute("role", "group"))).toBeLessThan(10);
});
