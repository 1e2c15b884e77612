import fc from "fast-check";
import { autoScript, strictPolicy, stylesheet } from "../support/test.ts";
import { expect, nameRow, test } from "./support.ts";

test("values, paths and the root element", async ({ show, tab }) => {
  const paths = [
    "zero",
    "no",
    "nothing",
    "missing",
    "user.email",
    "tags[1]",
    "tags",
    "名前",
    "اسم.أول",
    "constructor",
    "tags.length",
    "a + b",
    "alert(1)",
    "a + b",
  ];
  await show(
    `<li data-field-attr="id: id">${paths.map((path) => `<i data-field="${path}">x</i>`).join("")}</li>`,
  );
  const seen = await tab.evaluate(() => {
    const item = {
      id: "one",
      zero: 0,
      no: false,
      nothing: null,
      user: { email: "<b>@" },
      tags: ["a", "b"],
      名前: "花",
      اسم: { أول: "نور" },
    };
    list.setItems([item, { ...item, id: "two" }]);
    return [$$("#one > i").map((field) => field.textContent), warnings.length];
  });
  expect(seen).toEqual([
    ["0", "false", "", "", "<b>@", "b", "a, b", "花", "نور", "", "2", "", "", ""],
    4,
  ]);
});

test("attributes: a missing value keeps the template's, and false removes", async ({
  show,
  tab,
}) => {
  await show(
    '<li><button title="Plain" data-field-attr="title: t, disabled: off, aria-pressed: off">Go</button></li>',
  );
  const seen = await tab.evaluate(() =>
    [{ t: "Own", off: true }, { off: false }].map(
      (item) => (
        list.setItems([item]),
        [$("button").title, $("button").disabled, $("button").ariaPressed]
      ),
    ),
  );
  expect(seen).toEqual([
    ["Own", true, "true"],
    ["Plain", false, "false"],
  ]);
});

test("if comes back, each repeats, and rows without a key or with the same one all show", async ({
  show,
  tab,
  settled,
}) => {
  await show(
    '<li data-field="name"></li> <li data-field-if="on">on</li><li data-field-unless="tags">none</li><li data-field-each="tags" data-field="."></li>',
  );
  for (const [items, rows] of [
    [[{ id: 1, name: "a", on: false, tags: [] }], ["a", "none"]],
    [[{ id: 1, name: "a", on: true, tags: ["x", "y"] }], ["a", "on", "x", "y"]],
    [
      [
        { name: "b", tags: [0] },
        { id: 1, name: "c", tags: [1] },
        { id: 1, name: "d", tags: [2] },
        { name: "e", tags: [3] },
      ],
      ["b", "0", "c", "1", "d", "2", "e", "3"],
    ],
  ]) {
    await tab.evaluate((data) => list.setItems(data), items);
    expect(await settled()).toEqual({ rows, message: "" });
  }
  await tab.evaluate(() => list.setItems([]));
  expect(await settled()).toEqual({ rows: [], message: "Nothing to show." });
});

test("an update touches only what changed, and a row that moves keeps its nodes, text and focus", async ({
  show,
  tab,
}) => {
  await show(
    '<li data-field-attr="id: sku"><b data-field="name"></b><input aria-label="Note"></li>',
    'data-key="sku"',
  );
  const seen = await tab.evaluate(() => {
    const items = ["a", "b", "c", "d", "e"].map((sku) => ({ sku, name: sku }));
    list.setItems(items);
    const field = Object.assign($("#a input"), { value: "typed" });
    field.focus();
    // Under WebDriver, WebKit delivers records after any listener, such as one for focus.
    const delivered = [];
    const observer = new MutationObserver((records) => delivered.push(...records));
    observer.observe($("#list"), {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    const changes = (data) => (
      list.setItems(data),
      [...delivered.splice(0), ...observer.takeRecords()].map(
        ({ type, addedNodes }) => addedNodes[0]?.id ?? type,
      )
    );
    return [
      changes(structuredClone(items)),
      changes(items.with(2, { sku: "c", name: "new" })),
      changes([...list.getItems().slice(1), items[0]]),
      document.activeElement === field && $("#e + #a input").value,
    ];
  });
  expect(seen).toEqual([[], ["characterData"], ["childList", "a"], "typed"]);
});

test("any run of updates ends in the DOM of a first render", async ({ show, tab }) => {
  const value = fc.constantFrom(undefined, null, 0, false, true, "", "a", "b");
  const entry = fc.record({ name: value, on: value });
  const item = fc.record({
    id: fc.option(fc.nat(5)),
    name: value,
    on: value,
    tags: fc.option(fc.array(entry, { maxLength: 3 })),
  });
  const runs = fc.sample(
    fc.array(fc.array(item, { maxLength: 7 }), { minLength: 2, maxLength: 5 }),
    { seed: 5, numRuns: 120 },
  );
  await show(`<li data-field-if="on" data-field-attr="title: name" title="t"><b data-field="name">x</b></li>
    <li data-field-each="tags" data-field-unless="on"><i data-field-if="name" data-field="name"></i></li><li data-field-attr="hidden: on" data-field="id"></li>`);
  const differences = await tab.evaluate(
    (json) =>
      JSON.parse(json).flatMap((updates) => {
        const [updated, fresh] = [updates, updates.slice(-1)].map((steps) => {
          const element = $("#list").cloneNode(true);
          for (const items of steps) plainweave.cardList(element).setItems(items);
          return element;
        });
        return updated.isEqualNode(fresh) ? [] : [updated.innerHTML, fresh.innerHTML];
      }),
    JSON.stringify(runs),
  );
  expect(differences).toEqual([]);
});

test("the tag takes src and has the methods, and inline items beat the source", async ({
  run,
  tab,
  server,
}) => {
  server.file("/two.json", '{"data": [{"name": "a"}, {"name": "b"}]}');
  await run(
    '<card-list src="/two.json"><template><p data-field="name"></p></template></card-list>',
    { head: stylesheet() + autoScript },
  );
  const seen = await tab.evaluate(async () => {
    await until(() => $$("[data-field]").length === 2);
    const events = record("card-list:rendered");
    const tag = $("card-list");
    tag.getItems().pop();
    tag.setItems([...tag.getItems(), { name: "c" }]);
    const added = tag.textContent;
    tag.dataset.items = '[{"name": "z"}]';
    await frames();
    return [added, tag.textContent, events.map(([, { count }]) => count)];
  });
  expect(seen).toEqual(["abc", "z", [3, 1]]);
});

test("bad items are refused, what was shown stays, and destroy gives back the markup", async ({
  show,
  tab,
  settled,
}) => {
  await show(nameRow);
  const before = await tab.evaluate(() => $("#list").outerHTML);
  await tab.evaluate(() => list.setItems([{ name: "a" }]));
  await tab.evaluate(() => list.setItems(Array.from({ length: 100_001 })));
  expect(await settled()).toEqual({
    rows: ["a"],
    message: "Could not load the list: there are more than 100,000 items.",
  });
  await tab.evaluate(
    () => (list.setItems("text"), list.update({ labelError: "Fehler ({cause})" })),
  );
  expect(await settled()).toEqual({ rows: ["a"], message: "Fehler (the items are not an array)" });
  expect(await tab.evaluate(() => (list.destroy(), $("#list").outerHTML))).toBe(before);
});

test("a log renders as a timeline with times, under a strict policy", async ({
  run,
  tab,
  server,
}) => {
  server.file("/log.jsonl", '{"at":"2031-05","level":"danger"}\n');
  const row =
    '<li data-field-attr="data-status: level"><time data-format="date" data-field="at" data-field-attr="datetime: at"></time></li>';
  await run(`<ol data-layout="timeline" data-src="/log.jsonl"><template>${row}</template></ol>`, {
    head: stylesheet() + autoScript,
    headers: strictPolicy,
  });
  const text = () => tab.evaluate(() => $("[data-status=danger] time")?.textContent);
  await expect.poll(text).toBe("May 2031");
  await tab.evaluate(async () =>
    (await import("/dist/index.js"))
      .cardList($("ol"))
      .setItems([{ at: "2032-06", level: "danger" }]),
  );
  await expect.poll(text).toBe("June 2032");
});

for (const [name, open, row, close] of [
  ["grid", '<ul id="list" data-layout="grid"', nameRow, "</ul>"],
  ["reel", '<ul id="list" data-layout="reel" data-controls', nameRow, "</ul>"],
  ["timeline", '<ol id="list" data-layout="timeline"', nameRow, "</ol>"],
  [
    "table",
    '<table><tbody id="list"',
    '<tr><td data-field="name"></td><td>b</td></tr>',
    "</table>",
  ],
]) {
  test(`in a ${name}, loading moves no row, and the error banner spans the list`, async ({
    run,
    tab,
    server,
  }) => {
    let answer;
    const asked = new Promise((resolve) =>
      server.route("/held", (_, response) =>
        resolve((answer = () => response.writeHead(500).end())),
      ),
    );
    await run(
      `${open} data-items='[{"name":"a"},{"name":"b"}]'><template>${row}</template>${close}`,
    );
    const before = await tab.evaluate(() => boxes("[data-field]"));
    await tab.evaluate(() => plainweave.cardList($("#list")).update({ items: null, src: "/held" }));
    await asked;
    expect(
      await tab.evaluate(() => [
        boxes("[data-field]"),
        $("[data-loading] [role=status]").textContent,
      ]),
    ).toEqual([before, "Loading…"]);
    answer();
    const [banner, list] = await tab.evaluate(
      async () => (
        await until(() => $("[data-error] [role=alert]")),
        [box("[role=alert]"), box("#list")]
      ),
    );
    expect([banner.left, banner.right]).toBeNear([list.left, list.right], 2);
  });
}

test("fields behave as if parsed: a select takes its first option, and an edit stays with its entry until its data changes", async ({
  show,
  tab,
}) => {
  await show(`<li><select><option data-field-each="sizes" data-field="."></option></select><input type="checkbox" data-field-attr="checked: on, disabled: off">
    <input data-field-each="notes" data-field-attr="id: id, value: text"></li>`);
  const seen = await tab.evaluate(() => {
    const update = (on, ...notes) =>
      list.setItems([{ id: 1, sizes: ["S", "M"], on, off: 0, notes }]);
    const read = () => [$("select").value, $("[type=checkbox]").checked, $("#b").value];
    update(false, { id: "a", text: "1" }, { id: "b", text: "2" });
    $("[type=checkbox]").click();
    $("#b").value = "typed";
    update(true, { id: "b", text: "2" });
    const kept = read();
    update(false, { id: "b", text: "3" });
    return [kept, read()];
  });
  expect(seen).toEqual([
    ["S", true, "typed"],
    ["S", false, "3"],
  ]);
});

test("it recovers when the page removes a row, or replaces the template, and takes the same array again", async ({
  show,
  tab,
}) => {
  await show(nameRow);
  const seen = await tab.evaluate(() => {
    const items = ["a", "b"].map((name) => ({ id: name, name }));
    const steps = [
      () => {},
      () => items.push({ id: "c", name: "c" }),
      () => $("#list li").remove(),
      () => ($("#list").innerHTML = '<template><li>(<i data-field="id"></i>)</li></template>'),
    ];
    return steps.map((step) => (step(), list.update({ items }), $("#list").textContent));
  });
  expect(seen).toEqual(["ab", "abc", "abc", "(a)(b)(c)"]);
});
