import { click, press } from "../support/mouse.ts";
import { expect, test } from "../support/test.ts";

const wares = [
  ["a", "9,50 €", "2031-05-03T23:30:00Z"],
  ["b", "1.200 €", "2031-05-04 18:00"],
  ["c", "auf Anfrage", "TBD"],
  ["d", "64 €", "2031-05-04T22:30:00Z"],
  ["e", "0 €", "2031-05-03"],
];
const each = (row) => wares.map(row).join("");
const lists = {
  "a plain list": `<ul id="list">${each(([name, price, made]) => `<li data-made="${made}"><b>${name}</b> <i data-field="price">${price}</i>`)}</ul>`,
  "a table": `<table id="list"><tr><th>Name<th>Price<th>Made${each(([name, price, made]) => `<tr><td><b>${name}</b><td>${price}<td>${made}`)}</table>`,
  "a card list": `<ul id="list" data-items='${JSON.stringify(wares.map(([name, price, made]) => ({ name, price, made })))}'><template><li><b data-field="name"></b></template></ul>`,
};
const input = (id: string, type: string, by: string, match: string, more = "") =>
  `<input id="${id}" name="${id}" type="${type}" data-filter="list" data-by="${by}" data-match="${match}" ${more}>`;
const shown = (tab) =>
  tab.evaluate(async () => {
    await frames(1);
    const names = $$("#list b").filter((name) => box(name).height > 0);
    return names.map((name) => name.textContent).join("");
  });
async function enter(tab, values: Record<string, string>) {
  await tab.evaluate((pairs) => {
    for (const [id, value] of pairs)
      Object.assign($(`#${id}`), { value }).dispatchEvent(new Event("input", { bubbles: true }));
  }, Object.entries(values));
  return shown(tab);
}

for (const [kind, list] of Object.entries(lists)) {
  test(`${kind}: ranges of local money, and of dates with times`, async ({ run, tab }) => {
    await run(`<div lang="de" data-time-zone="Europe/Berlin">
      <fieldset data-filter="list" data-by="price"><input id="low" type="number" data-match="min"><input id="high" type="number" data-match=" MAX"></fieldset>
      ${input("from", "date", "made", "min")}${input("to", "date", "made", "max")}${input("until", "datetime-local", "made", "max")}${list}</div>`);
    expect(await shown(tab)).toBe("abcde");
    await click(tab, "#low");
    await press(tab, "6", "4");
    expect(await shown(tab)).toBe("bd");
    expect(await enter(tab, { low: "9.5", high: "1199" })).toBe("ad");
    expect(await enter(tab, { low: "", high: "0" })).toBe("e");
    expect(await enter(tab, { low: "5" })).toBe("");
    expect(await enter(tab, { low: "", high: "", from: "2031-05-04", to: "2031-05-04" })).toBe(
      "ab",
    );
    expect(await enter(tab, { from: "", to: "", until: "2031-05-04T01:30" })).toBe("ae");
    expect(await enter(tab, { until: "" })).toBe("abcde");
    expect(await tab.evaluate(() => warnings)).toEqual([]);
  });
}

test("a slider at its end sets no limit, and the address gives a range again", async ({
  run,
  tab,
  server,
}) => {
  const slider = input("high", "range", "price", "max", 'max="100" step="7" value="100"');
  await run(
    `<div lang="de">${slider}${input("low", "number", "price", "min")}${lists["a table"]}</div>`,
  );
  expect(await shown(tab)).toBe("abcde");
  await tab.evaluate(() => $("#high").focus());
  await press(tab, "ArrowLeft");
  expect(await enter(tab, { low: "1" })).toBe("ad");
  await tab.goto(await tab.evaluate(() => location.href));
  expect(await shown(tab)).toBe("ad");
  await tab.goto(`${server.origin}/test.html?high=lots&low=few`);
  expect(await shown(tab)).toBe("abcde");
});

const column = (...values: string[]) =>
  `<ul id="list">${values.map((value, place) => `<li data-n="${value}"><b>${place}</b>`).join("")}</ul>`;

test("percentages, units and Unix times are read as a person would", async ({ run, tab }) => {
  const cases = [
    ["number", "7", column("6.9%", "7%", "57%"), "01"],
    ["number", "1100", column("900 m", "1.1 km", "1.2 km"), "01"],
    ["number", "15000", column("£15k", "£900", "£1.5m"), "01"],
    ["date", "2031-05-04", column("1935705599", "1935705600", ""), "0"],
  ];
  for (const [type, value, list, seen] of cases) {
    await run(
      `<div data-time-zone="UTC">${input("x", type, "n", "max", `value="${value}"`)}${list}`,
    );
    expect(await shown(tab), list).toBe(seen);
  }
});

test("a range follows new data, and a program's number is never local", async ({ run, tab }) => {
  await run(
    `<div lang="de">${input("x", "number", "price", "max", 'value="2"')}${lists["a card list"]}`,
  );
  expect(await shown(tab)).toBe("e");
  await tab.evaluate(() =>
    plainweave.cardList($("#list")).setItems([
      { name: "p", price: 1.125 },
      { name: "q", price: 2.125 },
      { name: "r", price: null },
    ]),
  );
  expect(await shown(tab)).toBe("p");
});

test("what can't be compared is said once, and nothing is guessed", async ({ run, tab }) => {
  const cases = [
    [input("x", "date", "n", "max"), column("10-02-14", "11-03-12"), "01", /which year is meant/],
    [input("x", "date", "n", "max"), column("ash", "moss"), "", /no date in the field "n"/],
  ] as const;
  for (const [control, list, seen, warning] of cases) {
    await run(control + list);
    await enter(tab, { x: "2011-01-01" });
    expect(await enter(tab, { x: "2012-01-01" })).toBe(seen);
    expect(await tab.evaluate(() => warnings)).toEqual([expect.stringMatching(warning)]);
  }
  await run(input("x", "number", "n", "least") + input("y", "text", "n", "min") + column("1"));
  await enter(tab, { x: "1", y: "1" });
  expect(await tab.evaluate(() => warnings)).toEqual([
    expect.stringContaining("Use min or max"),
    expect.stringContaining("a number, range or date input"),
  ]);
});
