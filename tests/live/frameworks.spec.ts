import { readFileSync } from "node:fs";
import { click } from "../support/mouse.ts";
import { fromRoot } from "../support/paths.ts";
import { autoScript, chromiumOnly, expect, stylesheet, test as base } from "../support/test.ts";
import { bundle } from "./support.ts";

/** The code under a heading of the manual's page. */
const recipe = (heading: string) =>
  new RegExp(`## ${heading}\\n[^]*?\`\`\`\\w+\\n([^]*?)\`\`\``)
    .exec(readFileSync(fromRoot("site/frameworks/index.md"), "utf8"))[1]
    .replaceAll(/"plainweave\/(\w+)"/g, '"/dist/$1.js"');

const test = base.extend<{ app: (script: string, body?: string, head?: string) => Promise<void> }>({
  app: ({ run, server }, use) =>
    use((script, body = '<div id="app"></div>', head = autoScript) =>
      run(body, {
        head: `${stylesheet()}${head}<script type="module" src="${server.file("/app.js", bundle(`console.error = (message) => errors.push(String(message)); ${script}`, "esm"))}"></script>`,
      }),
    ),
});

const apps = {
  React: `import { createRoot } from "react-dom/client"; import { flushSync } from "react-dom";
    const root = createRoot($("#app"));
    window.show = (flag) => flushSync(() => root.render(flag === null ? <p>Gone</p> : <>
      <time data-format="date" dateTime="2031-05">{flag && <b>new</b>}4 May</time>
      <ul data-items='["2031-06"]'><template><li><time data-format="date" data-field-attr="datetime: ." />{flag ? "!" : "?"}</li></template>{!flag && <li>Wait</li>}</ul>
      <div data-layout="reel deck" data-loop data-controls>{flag && <p>First</p>}<p>a</p><p>b</p></div>{flag && <hr />}
      <slide-accept>{flag ? "On" : "Off"}</slide-accept>
      <input id="v" type="range" data-scroll-safe value={flag ? 70 : 20} readOnly /><output htmlFor="v">{flag && <b>Level </b>}{flag ? 70 : 20} %</output></>));`,
  Vue: `import { createApp, nextTick, ref } from "vue";
    const flag = ref(null);
    const app = createApp({ setup: () => ({ flag }), template: \`<p v-if="flag === null">Gone</p><div v-else>
      <time data-format="date" datetime="2031-05"><b v-if="flag">new</b>4 May</time>
      <ul data-items='["2031-06"]'><template><li><time data-format="date" data-field-attr="datetime: ." />{{ flag ? "!" : "?" }}</li></template><li v-if="!flag">Wait</li></ul>
      <div data-layout="reel deck" data-loop data-controls><p v-if="flag">First</p><p>a</p><p>b</p></div><hr v-if="flag">
      <slide-accept>{{ flag ? "On" : "Off" }}</slide-accept>
      <input id="v" type="range" data-scroll-safe :value="flag ? 70 : 20"><output for="v"><b v-if="flag">Level </b>{{ flag ? 70 : 20 }} %</output></div>\` });
    app.config.compilerOptions.isCustomElement = (tag) => tag.includes("-");
    app.mount("#app");
    window.show = (value) => ((flag.value = value), nextTick());`,
};

for (const [name, script] of Object.entries(apps)) {
  test(`${name} can change and remove all that we have bound`, async ({ app, tab }) => {
    const seen = () => [
      $("time").innerText,
      $("ul > li:last-of-type").innerText,
      $$("[data-part=dot]").length,
      $(".slide-track")?.innerText.trim(),
      $("output").innerText,
    ];
    await app(script);
    await tab.evaluate(
      async () => (
        await until(() => window.show),
        await window.show(false),
        until(() => $("[data-part=dot]") && $(".slide-track") && $("ul > li > time[title]"))
      ),
    );
    expect(await tab.evaluate(seen)).toEqual(["May 2031", "June 2031?", 2, "Off", "20 %"]);
    await tab.evaluate(async () => (await window.show(true), frames(3)));
    expect(await tab.evaluate(seen)).toEqual(["May 2031", "June 2031!", 3, "On", "Level 70 %"]);
    expect(
      await tab.evaluate(
        async () => (
          await window.show(false),
          await window.show(null),
          await frames(),
          $("#app").innerHTML
        ),
      ),
    ).toBe("<p>Gone</p>");
  });
}

test("the React recipe works in StrictMode", async ({ app, tab }) => {
  await app(
    `${recipe("React")}; import { StrictMode } from "react"; import { createRoot } from "react-dom/client";
    createRoot($("#app")).render(<StrictMode><Gallery days={["a", "b", "c"]} onChange={(index) => (window.index = index)} /></StrictMode>)`,
    undefined,
    "",
  );
  await tab.evaluate(() => until(() => $("[data-part=next]")));
  await click(tab, "[data-part=next]");
  await expect.poll(() => tab.evaluate(() => window.index)).toBe(1);
});

test("the hydration recipe keeps the server's DOM", async ({ app, tab }) => {
  const markup =
    '<time data-format="date" dateTime="2031-05">Then</time><div data-layout="reel deck" data-controls="true"><p>a</p><p>b</p></div>';
  await app(
    `${recipe("Hydration")}; import { hydrateRoot } from "react-dom/client";
    window.served = $("time"); hydrateRoot($("#app"), <Page>${markup}</Page>)`,
    `<div id="app"><main>${markup}</main></div>`,
    "",
  );
  await expect
    .poll(() =>
      tab.evaluate(() => [
        $("time") === window.served,
        $("time").textContent,
        $$("[data-part=dot]").length,
      ]),
    )
    .toEqual([true, "May 2031", 2]);
});

test("the Vue recipe follows its data", async ({ app, tab }) => {
  await app(
    `${recipe("Vue")}; import { createApp, h, reactive } from "vue"; window.days = reactive(["a"]); createApp(() => h(Days, { days })).mount("#app")`,
  );
  await tab.evaluate(async () => (await until(() => $("ul > li")), window.days.push("b")));
  await expect
    .poll(() => tab.evaluate(() => $$("ul > li").map((row) => row.textContent)))
    .toEqual(["a", "b"]);
});

const days = (count: number) =>
  `<div data-layout="reel deck" data-controls data-loop>${"<p>Day</p>".repeat(count)}</div>`;

test(
  "the htmx recipe binds what comes, and keeps its place",
  chromiumOnly,
  async ({ app, tab, server }) => {
    await app('import "htmx.org"', recipe("htmx and Turbo"));
    for (const [count, dot] of [
      [3, "2 of 3"],
      [4, "3 of 4"],
    ] as const) {
      server.file("/days", days(count), { "content-type": "text/html" });
      await tab.getByRole("button", { name: "Refresh" }).click();
      await expect(tab.locator("[data-part=dot]")).toHaveCount(count);
      await tab.getByRole("button", { name: "Next" }).click();
      await expect(tab.locator("[aria-current]")).toHaveAttribute("aria-label", dot);
    }
  },
);

test(
  "Turbo's refresh, visit and Back leave one of everything",
  chromiumOnly,
  async ({ app, tab, server }) => {
    server.file("/a.json", '["Mug","Jug"]');
    const body = `${days(3)}<ul data-src="/a.json"><template><li data-field="."></li></template></ul><a href="/other.html">Away</a>`;
    server.file("/other.html", "<!doctype html><h1>Other</h1>");
    await app(
      'import "@hotwired/turbo"',
      body,
      `${autoScript}<meta name="turbo-refresh-method" content="morph">`,
    );
    await tab.getByRole("button", { name: "3 of 3" }).click();
    await tab.evaluate(
      () =>
        new Promise(
          (done) => (
            addEventListener("turbo:morph", () => done(0)),
            Turbo.visit(location.href, { action: "replace" })
          ),
        ),
    );
    await expect(tab.locator("[aria-current]")).toHaveAttribute("aria-label", "3 of 3");
    await expect(tab.locator("li")).toHaveText(["Mug", "Jug"]);
    await tab.getByRole("link").click();
    await expect(tab.getByRole("heading")).toHaveText("Other");
    await tab.goBack();
    await expect(tab.locator("li")).toHaveText(["Mug", "Jug"]);
    await expect(tab.locator("[data-part=dot]")).toHaveCount(3);
  },
);
