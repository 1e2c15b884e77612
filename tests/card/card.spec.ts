import { click } from "../support/mouse.ts";
import { expect, test } from "../support/test.ts";

const everything = `<h2>Title</h2><p>Text <a href="#">link</a> <code>code</code> <mark>mark</mark> <small>small</small></p><p data-text="muted">Muted</p><p data-text="eyebrow">Eyebrow</p>
  <mark data-status="danger">Badge</mark><mark data-variant="quiet">Tag</mark><mark data-variant="solid">Count</mark><span data-avatar>AB</span>
  <button>Solid</button><button data-variant="outline">Outline</button><label>Field <input value="a" aria-invalid="true"><small>Hint</small></label>
  <aside data-status="warning">Callout</aside><dl data-layout="stats"><div><dt>Label<dd>1</div></dl><article data-variant="outline"><p>Inner</p></article>
  <table><thead><tr><th>Head<tbody><tr data-status="danger"><td>Cell</table><pre><ins>line</ins></pre><footer>Foot</footer>`;

test("all that is in a card or a band can be read, with any accent and in both themes", async ({
  open,
  tab,
}) => {
  await open(
    ["outline", "quiet", "solid"]
      .map((variant) => `<section data-variant="${variant}">${everything}</section>`)
      .join("") + `<header data-bleed data-variant="solid">${everything}</header>`,
  );
  const faint = await tab.evaluate(() =>
    ["", "gold", "#777", "red", "navy"].flatMap((accent) =>
      ["light", "dark"].flatMap((theme) => {
        $("html").style.setProperty("--pw-accent", accent);
        $("html").dataset.theme = theme;
        const texts = $$("body *").filter(
          (element) => element.matches("input") || element.firstChild instanceof Text,
        );
        return texts
          .filter((text) => contrast(text) < 4.5)
          .map(
            (text) =>
              `${accent} ${theme} ${text.closest("body > *").dataset.variant} ${text.outerHTML.slice(0, 40)}`,
          );
      }),
    ),
  );
  expect(faint).toEqual([]);
});

test("a picture fills the top of a card, and an icon keeps its size", async ({ open, tab }) => {
  const pictures = [
    'width="300" height="200"',
    'width="48" height="48"',
    'height="30"',
    "data-avatar",
  ];
  await open(
    `<div data-layout="grid" data-size="l">${pictures.map((size) => `<article><img src="/images/lake.svg" ${size} alt=""><p>a</p><footer>b</footer></article>`).join("")}</div>`,
  );
  const [card, ...sizes] = await tab.evaluate(() => [
    box("article").width,
    ...boxes("img").map(({ width }) => width),
  ]);
  expect(sizes).toBeNear([card - 2, 48, 48, 40]);
});

test("a bookmark makes the whole card its link, and other links still work", async ({
  open,
  tab,
}) => {
  await open(
    '<article data-variant="outline"><a id="tag" href="#tag">Tag</a><header><h2><a rel="bookmark" href="#post">Post</a></h2></header><p>Text</p><a id="more" href="#more">More</a></article><p id="out">Out</p>',
  );
  const reached = [];
  for (const target of ["#out", "article p", "#tag", "#more"]) {
    await click(tab, target);
    reached.push(await tab.evaluate(async () => (await frames(), location.hash)));
  }
  expect(reached).toEqual(["", "#post", "#tag", "#more"]);
});

test("a status gives a sign to a card, a tile, a row and details, clear of their text", async ({
  open,
  tab,
}) => {
  const long = "Some long words that fill the line ".repeat(4);
  await open(
    `<article data-variant="outline" data-status="danger"><h2>${long}</h2></article><dl data-layout="stats"><div data-status="success"><dt>${long}<dd>1</div></dl>
    <details data-status="warning"><summary>${long}</summary></details><table><tr data-status="info"><td>a<td>b<tr><td>c<td>d</table>`,
    { width: 400 },
  );
  const seen = await tab.evaluate(() => ({
    signs: ["article", "dl > div", "summary", "td"].map((host) => css(host, "::before").content[1]),
    gaps: [
      pseudoBox("article", "::before").left - textBox("h2").right,
      pseudoBox("dl > div", "::before").left - textBox("dt").right,
      textBox("summary").left - pseudoBox("summary", "::before").right,
    ],
    columns: boxes("td").map(({ left }) => left),
  }));
  expect(seen.signs).toEqual(["×", "✓", "!", "i"]);
  expect(Math.min(...seen.gaps)).toBeGreaterThan(-4);
  expect(seen.columns.slice(0, 2)).toBeNear(seen.columns.slice(2));
});

for (const dir of ["ltr", "rtl"] as const) {
  test(`long and empty text breaks no badge, avatar, tab or figure, ${dir}`, async ({
    open,
    tab,
  }) => {
    const long = dir === "rtl" ? "كلمةطويلة".repeat(12) : "Unbroken".repeat(12);
    await open(
      [long, ""]
        .map(
          (
            text,
          ) => `<p><mark data-variant="solid">${text}</mark><span data-avatar>${text}</span></p><dl data-layout="stats"><div><dt>${text}<dd>${text}</div></dl>
      <dl data-layout="pairs"><dt>${text}<dd>${text}</dl><div data-layout="tabs"><details open><summary>${text}</summary>${text}</details></div>
      <nav data-layout="breadcrumb"><a href="#">${text}</a></nav><nav data-layout="pagination"><ol><li><a href="#">${text}</a></ol></nav>
      <div data-layout="joined"><input><button>${text}</button></div><div data-layout="joined"><label><input type="radio">${text}</label></div>
      <header><span data-avatar>A</span><h2>${text}</h2></header><p data-text="display">${text}</p>`,
        )
        .join(""),
      { dir, width: 320 },
    );
    const seen = await tab.evaluate(() => ({
      scroll: sidewaysScroll(),
      avatars: boxes("[data-avatar]").flatMap(({ width, height }) => [width, height]),
      empty: box("mark:empty").width,
    }));
    expect(seen).toEqual({ scroll: 0, avatars: Array(8).fill(40), empty: 0 });
  });
}

test("an avatar is round at its size or its width", async ({ open, tab }) => {
  await open(
    '<img data-avatar width="70" src="/images/lake.svg" alt=""><img data-avatar data-size="L" width="1200" height="750" src="/images/lake.svg" alt=""><span data-avatar data-size="xs">A</span>',
  );
  expect(
    await tab.evaluate(() =>
      boxes("[data-avatar]").flatMap(({ width, height }) => [width, height]),
    ),
  ).toBeNear([70, 70, 64, 64, 24, 24]);
});
