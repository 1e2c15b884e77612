import { click } from "../support/mouse.ts";
import { expect, test } from "../support/test.ts";
import { drawLists } from "../../js/tools/prerender/lists.ts";
import { parsePage } from "../../js/tools/html/parse.ts";
import { sourceOf } from "../../js/tools/markup/list-data.ts";
import { cases } from "./pages.ts";

/** Each row's text, and where its link leads. */
const rows = () =>
  $$("#list > li:not([hidden], [data-part])").map((row) =>
    `${row.textContent} ${row.querySelector("a")?.getAttribute("href") ?? ""}`
      .replace(/\s+/g, " ")
      .trim(),
  );

const textsOf = (selector: string) => $$(selector).map((element) => element.textContent);

for (const [name, expected] of Object.entries(cases)) {
  test(`${name}: the same in the browser and in a build`, async ({ run, open, tab }) => {
    await run(expected.html);
    await expect.poll(() => tab.evaluate(rows)).toEqual(expected.rows);
    expect(await tab.evaluate(() => warnings)).toEqual(
      expected.warnings.map((warning) => expect.stringContaining(warning)),
    );

    const page = parsePage(`<div lang="en">${expected.html}</div>`);
    const built = drawLists(page, (list) => sourceOf(list, page)).page.text;
    await open(built, { head: "" });
    expect(await tab.evaluate(rows)).toEqual(expected.rows);
  });
}

test("a row follows its key as written, and gets its format back when a gap is filled", async ({
  run,
  tab,
  server,
}) => {
  const src = server.file("/a.csv", "id;price\n1,0;TBD\n1;2,5");
  await run(`<ul id="list" data-src="${src}" data-currency="EUR"><template>
    <li><data value="0" data-format="currency" data-field="price"></data></li></template></ul>`);
  await expect.poll(() => tab.evaluate(rows)).toEqual(["TBD", "€2.50"]);
  await tab.evaluate(() => void (window.first = $("#list > li")));
  server.file("/a.csv", "id;price\n1;TBD\n1,0;7,5\nx1;1\nx2;1\nx3;1");
  await tab.evaluate(async () => (await import("/dist/index.js")).cardList($("#list")).reload());
  await expect.poll(() => tab.evaluate(rows)).toEqual(["TBD", "€7.50", "€1.00", "€1.00", "€1.00"]);
  expect(await tab.evaluate(() => first.textContent)).toBe("€7.50");
});

test("a program's value is never local in a sort", async ({ run, tab }) => {
  const table = (body: string) =>
    `<table data-sort lang="de"><thead><tr><th>n</th></tr></thead>${body}</table>`;
  const template = '<template><tr><td data-field="n"></td></tr></template>';
  await run(`<script type="text/csv" id="data">n;m\n2;a\n1,125;b</script>
    ${table('<tbody><tr><td>2</td></tr><tr><td><data value="1.125">1,125</data></td></tr></tbody>')}
    ${table(`<tbody data-items='[{"n": 2}, {"n": 1.125}]'>${template}</tbody>`)}
    ${table(`<tbody data-src="#data">${template}</tbody>`)}
    ${table("<tbody><tr><td>1.125</td></tr><tr><td>2</td></tr></tbody>")}`);
  await expect.poll(() => tab.evaluate(textsOf, "td")).toHaveLength(8);
  for (const place of [1, 2, 3, 4]) await click(tab, `table:nth-of-type(${place}) th button`);
  await expect
    .poll(() => tab.evaluate(textsOf, "td"))
    .toEqual(["1,125", "2", "1.125", "2", "1.125", "2", "2", "1.125"]);
});

test("a search knows where a number starts, and takes any dash for a hyphen", async ({
  run,
  tab,
}) => {
  await run(`<input type="search" data-filter="list" aria-label="Search">
    <ul id="list"><li>1,5 l</li><li>15 l</li><li>5 l</li><li>a–b</li><li>AB90123</li></ul>`);
  for (const [words, found] of [
    ["5 l", "5 l"],
    ["1,5", "1,5 l"],
    ["a-b", "a–b"],
    ["123", "AB90123"],
  ]) {
    await tab.evaluate(
      (value) =>
        Object.assign($("input"), { value }).dispatchEvent(new Event("input", { bubbles: true })),
      words,
    );
    await expect.poll(() => tab.evaluate(rows)).toEqual([found]);
  }
});

test("a ticked box leaves out every way to say no", async ({ run, tab }) => {
  const items = ["Ja", "No", "nein", "N", "FALSCH", "–"].map(
    (word) => `<li data-sold="${word}">${word}</li>`,
  );
  await run(`<input type="checkbox" data-filter="list" data-by="sold" aria-label="Sold">
    <ul id="list">${items.join("")}</ul>`);
  await click(tab, "input");
  await expect.poll(() => tab.evaluate(rows)).toEqual(["Ja"]);
});

test("a lone value is shown as written if it can be read two ways, or says more than the format", async ({
  run,
  tab,
}) => {
  await run(`<p data-currency="EUR"><data data-format="currency" lang="de">1.200</data>
    <data data-format="currency" value="$12"></data><data data-format="currency">12%</data>
    <data data-format="percent" value="-0.0001"></data><data data-format="text" value="1">01</data>
    <data data-format="currency" data-currency="USD" value="US$12"></data></p>`);
  await expect
    .poll(() => tab.evaluate(textsOf, "data"))
    .toEqual(["1.200", "$12", "12%", "0%", "01", "$12.00"]);
  expect(await tab.evaluate(() => warnings.length)).toBe(3);
});
