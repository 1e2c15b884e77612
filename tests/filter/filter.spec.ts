import { repeat } from "../support/markup.ts";
import { click, press } from "../support/mouse.ts";
import { expect, test } from "../support/test.ts";

const wares = [
  ["Mug", "ash", "€22.00", "2031-03-01"],
  ["Café bowl", "rust", "€9.50", "2030-12-24"],
  ["Floor vase", "ash, matte", "€1,140.00", ""],
  ["Teapot", "moss", "€64.00", "2031-01-15"],
  ["Cup", "ash", "–", "2029-05-04"],
];
const controls = `<form><input id="q" name="q" type="search" data-filter="list"><select id="glaze" name="glaze" data-filter="list" data-by="glaze"><option value="">All<option>Ash<option>Moss</select>
  <select id="order" name="order" data-sort="list"><option value=""><option>price<option>-price<option>name<option>made</select><output data-count="list"></output></form>`;

const lists = {
  "a plain list": (more = "") =>
    `<ul id="list" ${more}>${wares.map(([name, glaze, price, made]) => `<li data-glaze="${glaze}" data-made="${made}"><b data-field="name">${name}</b> <i data-field="price">${price}</i></li>`).join("")}</ul>`,
  "a table": (more = "") =>
    `<table id="list" ${more}><thead><tr><th>Name<th>Glaze<th>Price<th>Made<tbody>${wares.map(([name, ...rest]) => `<tr><td><b>${name}</b><td>${rest.join("<td>")}`).join("")}</table>`,
  "a card list as a timeline": (more = "") =>
    `<ol id="list" data-layout="timeline" ${more} data-items='${JSON.stringify(wares.map(([name, glaze, price, made], id) => ({ id, name, glaze, price, made })))}'><template><li><b data-field="name"></b></li></template></ol>`,
};

/** Runs in the page. By geometry, so that it is what the reader sees. */
async function shown() {
  await frames(1);
  return $$("#list b")
    .filter((name) => box(name).height > 0)
    .toSorted((a, b) => box(a).top - box(b).top)
    .map((name) => name.textContent)
    .join();
}

const choose = (tab, id: string, value: string) =>
  tab.evaluate(
    ([target, wanted]) =>
      void Object.assign($(target), { value: wanted }).dispatchEvent(
        new Event("input", { bubbles: true }),
      ),
    [id, value],
  );

for (const [kind, list] of Object.entries(lists)) {
  test(`${kind}: search, filter and sort combine, and can be undone`, async ({ run, tab }) => {
    await run(controls + list());
    const seen = [];
    for (const [id, value] of [
      ["#order", "price"],
      ["#order", "-price"],
      ["#glaze", "Ash"],
      ["#order", "made"],
      ["#order", ""],
      ["#glaze", ""],
    ]) {
      await choose(tab, id, value);
      seen.push(await tab.evaluate(shown));
    }
    expect(seen).toEqual([
      "Café bowl,Mug,Teapot,Floor vase,Cup",
      "Floor vase,Teapot,Mug,Café bowl,Cup",
      "Floor vase,Mug,Cup",
      "Cup,Mug,Floor vase",
      "Mug,Floor vase,Cup",
      "Mug,Café bowl,Floor vase,Teapot,Cup",
    ]);
    await click(tab, "#q");
    await tab.keyboard.type("BOWL cafe");
    expect([
      await tab.evaluate(shown),
      await tab.evaluate(() => [$("output").value, location.search]),
    ]).toEqual(["Café bowl", ["1 of 5", "?q=BOWL+cafe"]]);
    await tab.keyboard.type("x");
    expect(
      await tab.evaluate(() => [
        box("[data-part=nothing]").height > 20,
        $("[role=status]").textContent,
        document.activeElement.id,
        warnings,
      ]),
    ).toEqual([true, "Nothing matches.", "q", []]);
  });

  test(`${kind}: pages keep the focus, and start again with a filter`, async ({ run, tab }) => {
    await run(controls + list('data-page-size="2"'));
    expect(await tab.evaluate(shown)).toBe("Mug,Café bowl");
    await tab.evaluate(() => $("nav > :last-child").focus());
    await press(tab, "Enter", "Enter", "Enter");
    expect([
      await tab.evaluate(shown),
      await tab.evaluate(() => [
        $("output").value,
        $("[role=status]").textContent,
        document.activeElement.textContent,
      ]),
    ]).toEqual(["Cup", ["1 of 5", "Page 3", "Next"]]);
    await choose(tab, "#glaze", "Ash");
    expect([await tab.evaluate(shown), await tab.evaluate(() => $("output").value)]).toEqual([
      "Mug,Floor vase",
      "2 of 3",
    ]);
  });
}

test("a table sorts by its headings with no shift, and destroy gives it back", async ({
  open,
  tab,
}) => {
  await open(lists["a table"]("data-sort"));
  const before = await tab.evaluate(async () => {
    const found = [$("table").outerHTML, boxes("th")];
    window.controller = (await import("/dist/filter.js")).filter($("table"));
    return found;
  });
  expect(await tab.evaluate(() => boxes("th"))).toEqual(before[1]);
  const seen = [];
  for (const column of [3, 3, 1]) {
    await click(tab, `th:nth-child(${column})`);
    seen.push(
      await tab.evaluate(shown),
      await tab.evaluate(
        () =>
          `${$$("th")
            .map((heading) => heading.getAttribute("aria-sort"))
            .join()} ${$("[role=status]").textContent}`,
      ),
    );
  }
  expect(seen).toEqual([
    "Café bowl,Mug,Teapot,Floor vase,Cup",
    ",,ascending, Sorted by Price, ascending",
    "Floor vase,Teapot,Mug,Café bowl,Cup",
    ",,descending, Sorted by Price, descending",
    "Café bowl,Cup,Floor vase,Mug,Teapot",
    "ascending,,, Sorted by Name, ascending",
  ]);
  expect(await tab.evaluate(() => (controller.destroy(), document.body.innerHTML))).toBe(before[0]);
});

test("new data, new items and a new list take their places, and the author's hidden stays", async ({
  run,
  tab,
}) => {
  await run(controls + lists["a card list as a timeline"]());
  await choose(tab, "#glaze", "Ash");
  await choose(tab, "#order", "name");
  await tab.evaluate(() =>
    plainweave
      .cardList($("#list"))
      .setItems([
        { id: 9, name: "Jug", glaze: "ash" },
        ...plainweave.cardList($("#list")).getItems().slice(1),
        { id: 8, name: "Bowl", glaze: ["red", "ash"] },
      ]),
  );
  expect(await tab.evaluate(shown)).toBe("Bowl,Cup,Floor vase,Jug");
  await choose(tab, "#order", "");
  expect(await tab.evaluate(shown)).toBe("Jug,Floor vase,Cup,Bowl");

  await choose(tab, "#order", "name");
  await tab.evaluate(
    (html) => void ($("#list").outerHTML = html),
    lists["a plain list"]().replace("<li", "<li hidden"),
  );
  expect(await tab.evaluate(shown)).toBe("Cup,Floor vase");
  await tab.evaluate(() =>
    $("#list").insertAdjacentHTML(
      "beforeend",
      '<li data-glaze="ash"><b data-field="name">Dish</b></li>',
    ),
  );
  expect(await tab.evaluate(shown)).toBe("Cup,Dish,Floor vase");
  await tab.evaluate(() => $("form").reset());
  await expect.poll(() => tab.evaluate(shown)).toBe("Café bowl,Floor vase,Teapot,Cup,Dish");
  expect(await tab.evaluate(() => $$("[data-part=results]").length)).toBe(1);
});

test("boxes widen a field, the address is read on arrival, and a wrong name is said", async ({
  run,
  tab,
  server,
}) => {
  const boxes = `<fieldset data-filter="list" data-by="glaze">${["rust", "moss", "matte"].map((value) => `<input type="checkbox" name="g" value="${value}">`).join("")}</fieldset>`;
  await run(
    `${controls}${boxes}<select data-filter="gone"></select><input id="odd" data-filter="list" data-by="colour">${lists["a table"]()}`,
  );
  await tab.goto(`${server.origin}/test.html?g=moss&g=matte&order=-price&other=1`);
  expect(await tab.evaluate(shown)).toBe("Floor vase,Teapot");
  await click(tab, "[value=moss]");
  expect([
    await tab.evaluate(shown),
    await tab.evaluate(() => new URLSearchParams(location.search).toString().split("&").toSorted()),
  ]).toEqual(["Floor vase", ["g=matte", "order=-price", "other=1"]]);
  await choose(tab, "#odd", "x");
  expect(await tab.evaluate(() => warnings)).toEqual([
    expect.stringContaining('"gone"'),
    expect.stringContaining('the field "colour"'),
  ]);
});

test("a term stays with its values, and a filtered timeline's spine ends at its last entry", async ({
  run,
  tab,
}) => {
  await run(
    `<input id="q" data-filter="list"><dl id="list"><dt><b>Ash</b><dd>grey<dt><b>Moss</b><dd>green</dl><input id="r" data-filter="log"><ol id="log" data-layout="timeline">${repeat(40, (index) => `<li>${index < 2 ? "early" : "late"}`)}</ol>`,
  );
  await choose(tab, "#q", "green");
  await choose(tab, "#r", "early");
  expect([
    await tab.evaluate(shown),
    await tab.evaluate(() =>
      $$("li:not([hidden])").map((entry) => pseudoBox(entry, "::after") !== null),
    ),
  ]).toEqual(["Moss", [true, false]]);
});

test("a table of 2,000 rows is searched and sorted, and keeps its styles", async ({ run, tab }) => {
  await run(
    `${controls}<table id="list"><thead><tr><th>Price<tbody>${repeat(2000, (index) => `<tr><td><b>${(index * 7919) % 2000}</b>`)}</table>`,
  );
  await choose(tab, "#order", "-price");
  await choose(tab, "#q", "999");
  expect(await tab.evaluate(shown)).toBe("1999,999");
  expect(await tab.evaluate(() => css($("#list")).borderCollapse)).toBe("collapse");
});

test("thousands of rows go at once, and the list, the focus and the reader's place stay", async ({
  run,
  tab,
}) => {
  const rows = repeat(
    3000,
    (index) => `<li><a href="#${index}">${index < 100 ? "Mug" : "Jug"} ${index}</a>`,
  );
  await run(
    `<input id="q" data-filter="list"><output data-count="list"></output><ul id="list" style="max-height: 300px; overflow: auto">${rows}</ul>`,
  );
  await tab.evaluate(() => {
    $("[href='#50']").focus({ preventScroll: true });
    $("#list").scrollTop = 900;
  });
  await choose(tab, "#q", "mug");
  await tab.evaluate(() => frames(2));
  expect(
    await tab.evaluate(() => [
      $$("li:not([hidden])").length,
      box("#list").height,
      $("#list").scrollTop,
      document.activeElement.textContent,
      $("output").value,
    ]),
  ).toEqual([100, 300, 900, "Mug 50", "100 of 3,000"]);
});

test("a column sorts by the kind of all its values, whichever of them a search leaves", async ({
  run,
  tab,
}) => {
  const dates = ["02/01/2031 a", "01/02/2031 a", "25/03/2031 b"].map((row) => row.split(" "));
  await run(
    `${controls}<ul id="list">${dates.map(([made, tag]) => `<li data-made="${made}"><b>${made}</b> ${tag}`).join("")}</ul>`,
  );
  await choose(tab, "#q", "a");
  await choose(tab, "#order", "made");
  expect(await tab.evaluate(shown)).toBe("02/01/2031,01/02/2031");
});

test("a value that is added to a hidden term is hidden with it", async ({ run, tab }) => {
  await run(`${controls}<dl id="list"><dt><b>Mug</b><dd>ash<dt><b>Jug</b><dd id="moss">moss</dl>`);
  await choose(tab, "#q", "mug");
  await tab.evaluate(() => $("#moss").insertAdjacentHTML("afterend", "<dd><b>rust</b>"));
  expect(await tab.evaluate(shown)).toBe("Mug");
  await choose(tab, "#q", "rust");
  expect(await tab.evaluate(shown)).toBe("Jug,rust");
});

test("a search reads through a place where a word may break, and not through a line break", async ({
  run,
  tab,
}) => {
  await run(
    `${controls}<ul id="list"><li><b>One</b><p>Tea<wbr>pot<li><b>Two</b><p>Tea<br>pot</ul>`,
  );
  await choose(tab, "#q", "teapot");
  expect(await tab.evaluate(shown)).toBe("One");
});
