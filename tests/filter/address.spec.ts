// The page and the sort in the address.

import { repeat } from "../support/markup.ts";
import { click } from "../support/mouse.ts";
import { expect, test } from "../support/test.ts";

const prices = [30, 10, 70, 50, 20, 60, 40];
const head = '<thead><tr><th>Name<th>Unit price<th data-sort="off">Note<th>Name</thead>';
const row = (index: number) => `<tr><td>n${index}<td>${prices[index]}<td>${-index}<td>${9 - index}`;
const table = (id: string) =>
  `<table id="${id}" data-sort data-page-size="2">${head}<tbody>${repeat(prices.length, row)}</table>`;
const controls = `<input id="q" name="q" data-filter="a"><select id="order" name="order" data-sort="a"><option value=""><option>-name</select>`;

const view = (tab, id: string) => () =>
  tab.evaluate(
    (list) =>
      $$(`#${list} tr:not([hidden]) td:nth-child(2)`)
        .map((cell) => cell.textContent)
        .join(),
    id,
  );
const query = (tab) => tab.evaluate(() => location.search);
const heading = (id: string, column: number) => `#${id} th:nth-child(${column}) button`;
const next = (id: string) => `#${id} + * nav > :last-child`;
const enter = (tab, id: string, value: string) =>
  tab.evaluate(
    ([target, wanted]) =>
      void Object.assign($(target), { value: wanted }).dispatchEvent(new Event("input")),
    [id, value],
  );

/** The other page goes Back by itself, because over WebDriver a test has no Back button. */
async function leaveAndComeBack(tab, server) {
  const script = "sessionStorage.away = 1; onload = () => setTimeout(() => history.back())";
  await tab.evaluate(
    (url) => void (sessionStorage.clear(), setTimeout(() => location.assign(url))),
    server.file("/away.html", `<script>${script}</script>`),
  );
  const isBack = () => Boolean(sessionStorage.away && document.querySelector("[data-part=pages]"));
  await expect.poll(() => tab.evaluate(isBack).catch(() => false)).toBe(true);
}

test("two lists keep their pages and sorts through a link and Back", async ({
  run,
  tab,
  server,
}) => {
  await run(controls + table("a") + table("b"));
  await enter(tab, "#q", "n");
  await enter(tab, "#order", "-name");
  for (const target of [heading("a", 2), heading("a", 2), next("a"), heading("b", 4), next("b")])
    await click(tab, target);
  const kept = await query(tab);
  expect(Object.fromEntries(new URLSearchParams(kept))).toEqual({
    q: "n",
    order: "-name",
    "a-sort": "-unit-price",
    "a-page": "2",
    "b-sort": "name-2",
    "b-page": "2",
  });
  async function expectSameView() {
    await expect.poll(view(tab, "a")).toBe("50,40");
    await expect.poll(view(tab, "b")).toBe("20,50");
    expect(await tab.evaluate(() => $("#a [aria-sort=descending]").textContent)).toBe("Unit price");
    expect(await query(tab)).toBe(kept);
  }
  await expectSameView();
  await leaveAndComeBack(tab, server);
  await expectSameView();
  await tab.goto(server.file("/elsewhere.html", "<title>Elsewhere</title>"));
  await tab.goto(`${server.origin}/test.html${kept}`);
  await expectSameView();

  // A link within the page makes an entry in the history, and must turn no page.
  await tab.evaluate(async () => ((location.hash = "q"), await frames()));
  await expectSameView();
  await enter(tab, "#order", "");
  await click(tab, heading("b", 2));
  expect([...new URLSearchParams(await query(tab)).keys()].toSorted()).toEqual(["b-sort", "q"]);
  await tab.evaluate(() => history.back());
  await expectSameView();
});

test("a field that the browser fills again after Back leaves the page as it was", async ({
  run,
  tab,
  server,
}) => {
  await run(`<input id="q" data-filter="a">${table("a")}`);
  await click(tab, "#q");
  await tab.keyboard.press("n");
  await click(tab, next("a"));
  await leaveAndComeBack(tab, server);
  await tab.evaluate(() => frames(5));
  expect([await view(tab, "a")(), await query(tab)]).toEqual(["70,50", "?a-page=2"]);
});

test("the page and the sort wait for data that comes late", async ({ run, tab, server }) => {
  const waiting = [];
  await run(`<table data-sort>${head}<tbody id="a" data-page-size="2" data-src="/late.json">
    <template><tr><td>n<td data-field="price"><td><td></template><tr><td>Soon<td>0</tbody></table>`);
  server.route("/late.json", (_, response) => waiting.push(response));
  await tab.goto(`${server.origin}/test.html?a-page=3&a-sort=-Unit+Price`);
  await expect.poll(() => waiting.length).toBeGreaterThan(0);
  expect(await view(tab, "a")()).toBe("0");
  for (const response of waiting) response.end(JSON.stringify(prices.map((price) => ({ price }))));
  await expect.poll(view(tab, "a")).toBe("30,20");
});

test("nonsense in the address gives a sound view", async ({ run, tab, server }) => {
  await run(table("a"));
  const views = {
    "a-page=0&a-sort=": "30,10",
    "a-page=-2&a-sort=-": "30,10",
    "a-page=2.5&a-sort=-note": "30,10",
    "a-page=two&a-sort=__proto__": "30,10",
    "a-page=%E0%A4&a-sort=%22%5D": "30,10",
    "a-page=99": "40",
    "a-page=2&a-page=3&b-sort=-name": "70,50",
  };
  for (const [search, seen] of Object.entries(views)) {
    await tab.goto(`${server.origin}/test.html?${search}`);
    await expect.poll(view(tab, "a"), search).toBe(seen);
    expect(await tab.evaluate(() => [errors, warnings, $("[aria-sort]")])).toEqual([[], [], null]);
  }
});
