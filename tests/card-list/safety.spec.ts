import { autoScript, chromiumOnly, strictPolicy, stylesheet } from "../support/test.ts";
import { expect, nameRow, test } from "./support.ts";

const htmlRow = '<li data-field-html="body"></li>';
const withModules = { head: stylesheet() + autoScript };

test("a URL that could run is refused, however it is spelt", async ({ show, tab }) => {
  await show('<li><a data-field-attr="href: ., title: ."></a></li>');
  const urls = [
    "javascript:a()",
    " JaVa\tScRiPt:a()",
    "\u0001java\nscript:a()",
    "data:text/html,x",
    "vbscript:a",
    "/page?javascript:",
    "mailto:a@example.org",
  ];
  const seen = await tab.evaluate(
    (json) => (
      list.setItems(JSON.parse(json)),
      [$$("a").map((link) => link.getAttribute("href")), warnings.length]
    ),
    JSON.stringify(urls),
  );
  expect(seen).toEqual([[null, null, null, null, null, ...urls.slice(5)], 1]);
});

test("attributes and elements that run code are refused", async ({ show, tab }) => {
  await show(`<li data-field-attr="OnClick: ., style: ., not a name: ."><iframe data-field-attr="srcdoc: ., src: ."></iframe><script data-field="."></script>
    <form data-field-attr="action: ."></form><svg><a data-field-attr="href: ."><set data-field-attr="to: ."/></a></svg></li>`);
  const seen = await tab.evaluate(
    () => (
      list.setItems(["javascript:window.ran=1"]),
      [$("#list").outerHTML.includes("ran=1"), "ran" in window, warnings.length]
    ),
  );
  expect(seen).toEqual([false, false, 9]);
});

test("HTML keeps formatting, links and images, and nothing else", async ({ show, tab }) => {
  await show(htmlRow, "", withModules);
  const body =
    `<p id="x" class="y" style="color:red" onclick="a()" data-layout="reel"><b>Bold</b> <a href="/to">link</a><a href="javascript:a()">bad</a><img src="/images/mug.svg" alt="Mug" onerror="a()"></p>` +
    `<script>a()</script><iframe src="/"></iframe><object></object><embed><form><button commandfor="x" command="--go"></button></form><style>*{}</style><card-list src="/"></card-list><svg onload="a()"></svg>`;
  const seen = await tab.evaluate(async (html) => {
    list.setItems([{ body: html }]);
    const whileLoading = $("#list li").innerHTML;
    await until(() => $("#list b"));
    return [whileLoading, $("#list li").innerHTML];
  }, body);
  expect(seen).toEqual([
    "",
    '<p><b>Bold</b> <a href="/to">link</a><a>bad</a><img src="/images/mug.svg" alt="Mug"></p>',
  ]);
});

test("the sanitizer is fetched only for a template that needs it, and works with Trusted Types", async ({
  show,
  tab,
}) => {
  for (const [row, text, isFetched] of [
    [nameRow, "<i>a</i>", false],
    [htmlRow, "b", true],
  ] as const) {
    await show(row, `data-items='[{"name":"<i>a</i>","body":"<i>b</i>"}]'`, {
      ...withModules,
      headers: strictPolicy,
    });
    await expect.poll(() => tab.evaluate(() => $("#list").textContent)).toBe(text);
    expect(
      await tab.evaluate(() =>
        performance.getEntriesByType("resource").some(({ name }) => name.endsWith("sanitizer.js")),
      ),
    ).toBe(isFetched);
  }
});

test(
  "if the sanitizer fails to load, no HTML goes in, and the list says so after each update",
  chromiumOnly,
  async ({ show, tab }) => {
    await tab.route("**/sanitizer.js", (route) => route.abort());
    await show(htmlRow, `data-items='[{"body":"<i>b</i>"}]'`, withModules);
    await expect(tab.getByRole("alert")).toContainText("sanitizer did not load");
    await tab.evaluate(() => list.setItems([{ body: "<i>c</i>" }]));
    await expect(tab.getByRole("alert")).toContainText("sanitizer did not load");
    await expect(tab.locator("[data-field-html]")).toBeEmpty();
  },
);
