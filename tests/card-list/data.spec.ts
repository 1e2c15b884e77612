import { autoScript, chromiumOnly, strictPolicy, stylesheet } from "../support/test.ts";
import { expect, nameRow, test } from "./support.ts";

test("CSV is read under a strict policy, and its reader is fetched for nothing else", async ({
  show,
  settled,
  tab,
  server,
}) => {
  const options = { head: stylesheet() + autoScript, headers: strictPolicy };
  const hasReader = () =>
    performance.getEntriesByType("resource").some(({ name }) => name.includes("csv.js"));
  await show(nameRow, `data-src="${server.file("/a.json", '[{"name":"Mug"}]')}"`, options);
  expect([(await settled()).rows, await tab.evaluate(hasReader)]).toEqual([["Mug"], false]);
  server.file("/a.csv", "First Name;Stock;Sold\nMug;0;FALSE\nJug;2;TRUE");
  await show(
    '<li><b data-field="First Name"></b><i data-field-if="stock"> left</i><input type="checkbox" data-field-attr="checked: sold"></li>',
    'data-src="/a.csv"',
    options,
  );
  expect([
    (await settled()).rows,
    await tab.evaluate(() => [$$("input").map(({ checked }) => checked), warnings]),
  ]).toEqual([
    ["Mug", "Jug left"],
    [[false, true], []],
  ]);
});

test("data in the page, objects as lists, and any key", async ({ run, tab }) => {
  await run(`<script type="application/json" id="d">{"ash": {"n": {"+1": 2}, "tags": {"a": 1, "b": 2}}, "moss": {"n": {"+1": 5}, "tags": "one"}}</script>
    <ul data-src="#d" data-path="."><template><li><b data-field="$key"></b><i data-field='n["+1"]'></i><u data-field-each="tags" data-field="."></u></li></template></ul>
    <ul data-items='{"a": 1}' data-path="."><template><li data-field="a"></li></template></ul><ul data-src="#gone"><template><li></li></template></ul>`);
  expect(await tab.evaluate(() => $$("li").map((row) => row.textContent))).toEqual([
    "ash212",
    "moss5one",
    "1",
    'Could not load the list: there is no <script id="gone">.',
  ]);
});

test("text with fields in it is encoded in a URL, and guarded", async ({ show, tab }) => {
  await show(
    '<li><a href="#none" data-field-attr="href: /mugs/{slug}/?c={n}, title: {slug}, size {n}"></a><a data-field-attr="href: {scheme}:alert(1)"></a></li>',
  );
  const seen = await tab.evaluate(() => {
    list.setItems([{ slug: "a/b ü?", n: 0, scheme: "javascript" }, { slug: "..", n: 1 }, { n: 1 }]);
    return [$("a").title, ...$$("a").map((link) => link.getAttribute("href"))];
  });
  expect(seen).toEqual([
    "a/b ü?, size 0",
    "/mugs/a%2Fb%20%C3%BC%3F/?c=0",
    null,
    "#none",
    null,
    "#none",
    null,
  ]);
});

test("a field sets a formatted value, and a select's choice", async ({ show, tab }) => {
  await show(`<li data-currency="EUR" data-time-zone="UTC"><data data-format="currency" data-field="price"></data><time data-format="datetime" data-field="at"></time>
    <select data-field-attr="value: size"><option data-field-each="sizes" data-field="."></option></select></li>`);
  const look = (item) =>
    tab.evaluate(
      async (given) => (
        list.setItems([given]),
        await frames(),
        [
          $("data").textContent,
          $("time").textContent.replaceAll(/\s/g, " ").replace(" at ", ", "),
          $("select").value,
        ]
      ),
      item,
    );
  expect(await look({ price: 1234.5, at: 1935695400, size: "M", sizes: ["S", "M"] })).toEqual([
    "€1,234.50",
    "May 4, 2031, 9:10 PM UTC",
    "M",
  ]);
  expect(await look({ price: "9", at: null, size: "S", sizes: ["S", "M"] })).toEqual([
    "€9.00",
    "",
    "S",
  ]);
});

test("a field that no item has is named once, with the keys that there are", async ({
  show,
  tab,
}) => {
  await show(
    '<li><b data-field="author.logn"></b><i data-field="note"></i><u data-field-if="rare" data-field="rare"></u></li>',
  );
  const seen = await tab.evaluate(() => {
    for (const _ of [1, 2])
      list.setItems([{ author: { login: "a", id: 1 } }, { author: null, note: "b" }]);
    return warnings;
  });
  expect(seen).toEqual([expect.stringMatching(/"author.logn".*login, id/)]);
});

test("HTML keeps what it hides", async ({ show, tab }) => {
  await show('<li data-field-html="a"></li>', `data-items='[{"a":"<p hidden>x</p>"}]'`);
  await expect.poll(() => tab.evaluate(() => $("li p")?.hidden)).toBe(true);
});

test("a policy that bars the sanitizer is named", chromiumOnly, async ({ open, tab }) => {
  const headers = {
    "content-security-policy": "require-trusted-types-for 'script'; trusted-types other",
  };
  await open(
    `<ul data-items='[{"a":"<b>x</b>"}]'><template><li data-field-html="a"></li></template></ul>`,
    { head: autoScript, headers },
  );
  await expect(tab.getByRole("alert")).toContainText('"dompurify"');
  await expect(tab.locator("ul")).not.toContainText("null");
});

test("CSV is read on a page that has RequireJS", async ({ show, settled, server }) => {
  const loader = "<script>define = Object.assign(() => {}, { amd: {} })</script>";
  await show(nameRow, `data-src="${server.file("/a.csv", "name\nMug")}"`, {
    head: loader + stylesheet() + autoScript,
  });
  expect((await settled()).rows).toEqual(["Mug"]);
});
