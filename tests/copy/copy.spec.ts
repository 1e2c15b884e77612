import { click } from "../support/mouse.ts";
import { chromiumOnly, expect, strictPolicy, test } from "../support/test.ts";

const long = `first ${"word ".repeat(80)}\nsecond`;

for (const dir of ["ltr", "rtl"] as const) {
  test(`the button moves nothing, and stays in its corner as the code scrolls, ${dir}`, async ({
    open,
    tab,
  }) => {
    await open(`<pre data-copy>${long}</pre><p>After</p>`, { dir, headers: strictPolicy });
    const seen = await tab.evaluate(async () => {
      const before = [box("pre").height, box("p").top];
      (await import("/dist/copy.js")).copy($("pre"));
      const corner = () => [
        Math.min(box("pre").right - box("button").right, box("button").left - box("pre").left),
        box("button").top - box("pre").top,
      ];
      const start = corner();
      $("pre").scrollLeft = document.dir === "rtl" ? -500 : 500;
      await frames();
      return {
        before,
        after: [box("pre").height, box("p").top],
        start,
        end: corner(),
        text: $("pre").textContent,
        errors,
      };
    });
    expect(seen.after).toEqual(seen.before);
    expect([...seen.start, ...seen.end]).toBeNear([8, 11, 8, 11]);
    expect([seen.text, seen.errors]).toEqual([long, []]);
  });
}

test(
  "it copies what is shown, and says so in the author's words",
  chromiumOnly,
  async ({ run, tab }) => {
    await run(
      '<main data-copy data-label-copied="Kopiert"><pre><span style="user-select: none">1 </span>a &lt; b<br>c</pre></main>',
    );
    await tab.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await tab.getByRole("button", { name: "Copy" }).click();
    await expect(tab.getByRole("button", { name: "Kopiert" })).toBeVisible();
    expect(await tab.evaluate(() => navigator.clipboard.readText())).toBe("a < b\nc");
  },
);

test("with no clipboard, it selects the text", async ({ run, tab }) => {
  await run("<pre data-copy><code>npm test</code></pre>");
  await tab.evaluate(
    () => void Object.defineProperty(navigator, "clipboard", { value: undefined }),
  );
  await click(tab, "button");
  expect(await tab.evaluate(() => [getSelection().toString(), $("button").textContent])).toEqual([
    "npm test",
    "Selected: now copy it",
  ]);
});

test("each block has one button as the page changes, until destroy", async ({ run, tab }) => {
  await run(
    '<main data-copy><pre id="a">a</pre><pre data-copy>b</pre><pre data-copy="off">c</pre></main>',
  );
  const counts = await tab.evaluate(async () => {
    const count = () =>
      $$("pre")
        .map((pre) => pre.querySelectorAll("button").length)
        .join("");
    const steps = [
      () => {},
      () => ($("#a").textContent = "new"),
      () => ($("main").innerHTML += "<pre>d</pre>"),
      () => plainweave.copy($("main")).destroy(),
    ];
    const found = [];
    for (const step of steps) found.push((step(), await frames(), count()));
    return found;
  });
  expect(counts).toEqual(["110", "110", "1101", "0100"]);
});
