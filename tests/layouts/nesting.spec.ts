import { container, items, layoutNames, repeat } from "../support/markup.ts";
import { expect, test } from "../support/test.ts";

const content = repeat(
  3,
  () => `<div><p>Some words and ${"x".repeat(60)}</p><pre>${"code ".repeat(30)}</pre></div>`,
);
const inner = (name: string, filling = content) =>
  `<div class="inner" data-layout="${name}">${filling}</div>`;

test("any layout fits inside any other on a phone", async ({ open, tab }) => {
  const pairs = layoutNames.flatMap((outer) =>
    layoutNames.map(
      (name) => `<div data-layout="${outer}">${inner(name)}<div>${inner(name)}</div></div>`,
    ),
  );
  await open(pairs.join(""), { width: 320 });
  const misfits = await tab.evaluate(() =>
    $$(".inner")
      .filter((e) => box(e).width < 150 || box(e).width > 288.5)
      .map(
        (e) =>
          `${e.dataset.layout} in ${e.parentElement.closest("[data-layout]").dataset.layout}: ${box(e).width}`,
      ),
  );
  expect(misfits).toEqual([]);
  expect(await tab.evaluate(() => sidewaysScroll())).toBe(0);
});

for (const [host, wrap] of Object.entries({
  "a flex container": (inside) => `<div style="display: flex">${inside}</div>`,
  "a flex item": (inside) => `<div style="display: flex"><div>${inside}</div></div>`,
  "a dialog": (inside) => `<dialog open>${inside}</dialog>`,
  "a table cell": (inside) => `<table><tr><td>${inside}</table>`,
})) {
  test(`no layout collapses or bursts in ${host}`, async ({ open, tab }) => {
    await open(
      layoutNames
        .map((name) =>
          wrap(
            inner(
              name,
              repeat(3, () => "<p>A few words, enough to fill a line or two.</p>"),
            ),
          ),
        )
        .join(""),
      { width: 320 },
    );
    const misfits = await tab.evaluate(() =>
      $$(".inner")
        .filter((e) => box(e).width < 200 || box(e).width > 288.5)
        .map((e) => `${e.dataset.layout}: ${box(e).width}`),
    );
    expect(misfits).toEqual([]);
    expect(await tab.evaluate(() => sidewaysScroll())).toBe(0);
  });
}

test("settings don't reach an inner layout", async ({ open, tab }) => {
  const settings =
    'data-gap="xl" data-size="xs" data-columns="1" data-align="stretch" style="--pw-gap: 3px; --pw-size: 50px; --pw-height: 9px; --pw-indent: 30px"';
  const shape = () =>
    $$(".inner").map((e) =>
      [...e.children].flatMap((child) => [
        box(child).left - box(e).left,
        box(child).top - box(e).top,
        box(child).width,
      ]),
    );
  const all = layoutNames.map((name) => inner(name, items(3))).join("");
  await open(container(900, all));
  const alone = await tab.evaluate(shape);
  await open(container(900, `<div data-layout="stack" ${settings}>${all}</div>`));
  expect((await tab.evaluate(shape)).flat()).toBeNear(alone.flat(), 0.1);
});

for (const name of ["reel", "sidebar"]) {
  test(`a ${name} directly inside another keeps the two sizes apart`, async ({ open, tab }) => {
    await open(
      container(
        1200,
        `<div data-layout="${name}" data-size="xl" data-gap="none"><div class="inner" data-layout="${name}" data-size="xs">${items(2)}</div><div>b</div></div>`,
      ),
    );
    expect(await tab.evaluate(() => [box(".inner").width, box("#a0").width])).toBeNear([512, 128]);
  });
}

// Safari drops the role of a list whose items have list-style-type: none, or aren't displayed as list items.
test("a list stays a list in every layout", async ({ open, tab }) => {
  await open(
    layoutNames.map((name) => `<ul data-layout="${name}">${items(2, "li")}</ul>`).join(""),
  );
  expect(
    await tab.evaluate(() => [
      ...new Set($$("li").map((li) => `${css(li).display} ${css(li).listStyleType}`)),
    ]),
  ).toEqual(['list-item ""']);
});

test("another library's data-layout is left alone", async ({ open, tab }) => {
  await open(`<ul data-layout="button_count"><li>a</ul><ul><li>a</ul>`);
  const [theirs, plain] = await tab.evaluate(() =>
    $$("ul").map((e) => [css(e).padding, css(e).listStyleType, css(e).display]),
  );
  expect(theirs).toEqual(plain);
});
