import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "../../js/tools/build/index.ts";
import { findExamples } from "../../site/_config/examples.ts";
import { isBound } from "../support/bound.ts";
import { fromRoot } from "../support/paths.ts";
import { chromiumShared, expect, test } from "../support/test.ts";
import { commandIn, serveFolder, writeFiles } from "./support.ts";

const page = (head: string, body: string, root = 'lang="en"') =>
  `<!DOCTYPE html><html ${root}><head><meta charset="utf-8"><title>A</title>${head}</head>${body}`;

/**
 * Runs in the page, with the whole sheet's text. Gives its rules that the cut sheet lacks or has changed, and that match something now
 * or would in another state. With none, and the rules in the same order, the two sheets draw the same pixels.
 */
function lostRules(whole: string) {
  /** Each block of declarations, with its selector written out in full. */
  const rulesOf = (holder, place = "", outer = "") =>
    [...holder.cssRules].flatMap((rule) => {
      if (rule instanceof CSSKeyframesRule || rule instanceof CSSPageRule) return [];
      const selectorText = rule.selectorText?.replaceAll("&", `:is(${outer})`) ?? outer;
      const own = rule.style?.cssText
        ? [{ rule: { selectorText }, key: `${place} ${rule.style.cssText}` }]
        : [];
      const within = rule.style ? place : `${place} ${rule.conditionText ?? rule.name}`;
      return rule.cssRules ? [...own, ...rulesOf(rule, within, selectorText)] : own;
    });
  // Any element may come to be in any state.
  const states =
    /:(hover|active|focus(-\w+)?|checked|indeterminate|target|user-invalid|popover-open|disabled)(?![\w-])|\[(open|hidden|aria-[\w-]+)[^\]]*\]/g;
  const matchesOf = (selector, isAnyState) => {
    try {
      return [
        ...document.querySelectorAll(
          (isAnyState ? selector.replaceAll(states, ":is(*)") : selector).replaceAll(
            /::[\w-]+/g,
            ":is(*)",
          ),
        ),
      ];
    } catch {
      return [];
    }
  };
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(whole);
  const cut = rulesOf([...document.styleSheets].find(({ href }) => href?.includes("/plainweave/")));
  let next = 0;
  return rulesOf(sheet).flatMap(({ rule, key }) => {
    const wanted = [false, true].map((isAnyState) => matchesOf(rule.selectorText, isAnyState));
    if (wanted.flat().length === 0) return [];
    const isSame = (kept) =>
      [false, true].every((isAnyState, place) =>
        ((found) =>
          wanted[place].every((element) => found.includes(element)) &&
          (isAnyState || found.length === wanted[0].length))(
          matchesOf(kept.selectorText, isAnyState),
        ),
      );
    const place = cut.findIndex(
      (each, index) => index >= next && each.key === key && isSame(each.rule),
    );
    next = place < 0 ? next : place + 1;
    return place < 0 ? rule.selectorText.slice(0, 200) : [];
  });
}

async function shotAtRest(tab) {
  const shots = [];
  await expect
    .poll(
      async () =>
        shots.unshift(await tab.screenshot({ animations: "disabled" })) > 1 &&
        shots[0].equals(shots[1]),
      { intervals: [0] },
    )
    .toBe(true);
  return shots[0];
}

const examples = findExamples().map(({ name, root, style, body }) => ({
  name,
  html: page(style, body, root),
}));
const fixtures = readdirSync(fromRoot("tests/generated/fixtures")).map((name) => ({
  name,
  html: page("", readFileSync(fromRoot("tests/generated/fixtures", name), "utf8")),
}));

for (const { name, html } of [...examples, ...fixtures]) {
  test(
    `${name}: its cut sheet loses no rule that it can need, and draws the same`,
    chromiumShared,
    async ({ tab, server }) => {
      const folder = test.info().outputPath();
      for (const part of ["images", "data"])
        cpSync(fromRoot("site/demos", part), join(folder, part), { recursive: true });
      writeFiles(folder, { "index.html": html });
      build(folder);
      const missing = [];
      tab.on(
        "response",
        (response) =>
          response.status() === 404 &&
          response.url().includes("/plainweave/") &&
          missing.push(response.url()),
      );
      await tab.emulateMedia({ reducedMotion: "reduce" });
      await tab.setViewportSize({ width: 1280, height: 720 });
      const url = `${serveFolder(server, folder)}index.html`;
      async function visit() {
        await tab.goto(url);
        if (await tab.locator("script[data-plainweave][type=module]").count())
          await expect.poll(() => isBound(tab), { intervals: [20] }).toBe(true);
      }

      const whole = readFileSync(fromRoot("dist/plainweave.css"), "utf8");
      await visit();
      expect([await tab.evaluate(lostRules, whole), missing]).toEqual([[], []]);
      const withCut = await shotAtRest(tab);
      server.file(
        await tab.evaluate(
          () =>
            new URL(document.querySelector<HTMLLinkElement>("link[data-plainweave]").href).pathname,
        ),
        whole,
      );
      await visit();
      expect(
        await tab.evaluate(
          () =>
            (
              performance.getEntriesByName(
                document.querySelector<HTMLLinkElement>("link[data-plainweave]").href,
              )[0] as PerformanceResourceTiming
            ).decodedBodySize,
        ),
      ).toBe(Buffer.byteLength(whole));
      await expect
        .poll(async () => withCut.equals(await tab.screenshot({ animations: "disabled" })), {
          intervals: [20],
        })
        .toBe(true);
    },
  );
}

test("the script takes built rows over with no change, filters them, and renders when the data is new", async ({
  tab,
  server,
}) => {
  const folder = test.info().outputPath();
  const list =
    '<input data-filter="l" data-by="glaze"><ul id="l" data-src="a.json"><template><li><b data-field="name"></b> <data data-format="number" data-field="n"></data></li></template></ul>';
  const run = commandIn(folder, {
    "index.html": page(
      "",
      `${list}<script>changes = []; new MutationObserver((records) => changes.push(...records)).observe(l, { childList: true, subtree: true, characterData: true })</script>`,
    ),
    "a.json":
      '[{"name": "Mug", "n": 1200, "glaze": "ash"}, {"name": "Jug", "n": 3, "glaze": "moss"}]',
  });
  expect(run("build .").status).toBe(0);
  const base = serveFolder(server, folder);
  const rows = () =>
    tab.evaluate(() =>
      [...document.querySelectorAll("li:not([hidden])")].map((row) => row.textContent),
    );
  await tab.goto(`${base}index.html`);
  await expect
    .poll(() => tab.evaluate(() => l[Symbol.for("plainweave.card-list")]?.getItems().length))
    .toBe(2);
  await expect.poll(() => isBound(tab)).toBe(true);
  expect([await rows(), await tab.evaluate(() => changes.length)]).toEqual([
    ["Mug 1,200", "Jug 3"],
    0,
  ]);
  await tab.evaluate(
    () =>
      void Object.assign(document.querySelector("input"), { value: "moss" }).dispatchEvent(
        new Event("input"),
      ),
  );
  expect(await rows()).toEqual(["Jug 3"]);

  server.file(`${new URL(base).pathname}a.json`, '[{"name": "Vase", "n": 4000}]');
  await tab.goto(`${base}index.html?again`);
  await expect.poll(rows).toEqual(["Vase 4,000"]);
});

test("a pattern that was kept is there when a script adds it later", async ({ tab, server }) => {
  const folder = test.info().outputPath();
  expect(
    commandIn(folder, { "index.html": page("", "<p>a</p>") })("build . --keep time").status,
  ).toBe(0);
  await tab.goto(`${serveFolder(server, folder)}index.html`);
  await tab.evaluate(() =>
    document.body.insertAdjacentHTML(
      "beforeend",
      '<time data-format="date" datetime="2031-05-04"></time>',
    ),
  );
  await expect
    .poll(() => tab.evaluate(() => document.querySelector("time").innerText))
    .toBe("May 4, 2031");
});
