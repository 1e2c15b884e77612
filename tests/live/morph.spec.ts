import { repeat } from "../support/markup.ts";
import { click, drag } from "../support/mouse.ts";
import { autoScript, expect, stylesheet, test as base } from "../support/test.ts";
import { bundle } from "./support.ts";

/** Each makes <main> hold new markup, by changing what is there. */
const tools = {
  idiomorph:
    'import { Idiomorph } from "idiomorph"; window.morph = (html) => void Idiomorph.morph($("main"), html, { morphStyle: "innerHTML" })',
  Turbo: `import { morphChildren } from "@hotwired/turbo";
    window.morph = (html) => morphChildren($("main"), Object.assign(document.createElement("main"), { innerHTML: html }))`,
  "a tool that reuses any element of the right kind": `
    function patch(old, next) {
      if (!(old instanceof Element)) return void (old.data = next.data);
      for (const name of old.getAttributeNames()) if (!next.hasAttribute(name)) old.removeAttribute(name);
      for (const { name, value } of next.attributes) old.setAttribute(name, value);
      const [have, want] = [[...old.childNodes], [...next.childNodes]];
      want.forEach((node, place) => (have[place]?.nodeName === node.nodeName ? patch(have[place], node) : have[place] ? have[place].replaceWith(node) : old.append(node)));
      have.slice(want.length).forEach((node) => node.remove());
      if (old.content) old.innerHTML = next.innerHTML;
    }
    window.morph = (html) => patch($("main"), Object.assign(document.createElement("main"), { innerHTML: html }))`,
};

const reel = (attributes = "", count = 4, name = "Views") =>
  `<div data-layout="reel deck" aria-label="${name}" data-controls data-duration="30" ${attributes}>${repeat(count, (index) => `<div style="height: 80px">${name} ${index}</div>`)}</div><div>After</div>`;

const list = (src: string, field = "name") =>
  `<ul data-src="${src}"><template><li><button data-field="${field}"></button></li></template><li>Loading</li></ul>`;

/** Runs in the page. What is seen in the reel, what is marked, and what the dots say. */
async function look() {
  await frames(6);
  const { x, top } = box("[data-layout]");
  return [
    document.elementFromPoint(x, top + 10).textContent,
    $("[data-current]")?.textContent,
    $$("[data-part=dot][aria-current]")
      .map((dot) => dot.getAttribute("aria-label"))
      .join(),
  ];
}

for (const [name, script] of Object.entries(tools)) {
  const test = base.extend<{
    show: (html: string) => Promise<void>;
    morph: (html: string) => Promise<void>;
  }>({
    show: ({ run, server }, use) =>
      use(async (html) => {
        server.file("/a.json", '[{"id":1,"name":"Mug"},{"id":2,"name":"Jug"}]');
        await run(`<main>${html}</main>`, {
          head: `${stylesheet()}${autoScript}<script src="${server.file("/tool.js", bundle(script))}"></script>`,
        });
      }),
    morph: ({ tab }, use) =>
      use((html) => tab.evaluate(async (markup) => (window.morph(markup), frames()), html)),
  });

  test.describe(`under ${name}`, () => {
    for (const attributes of ["", "data-loop", 'data-loop data-effect="fade"']) {
      test(`a reel keeps its place, takes new items, and gives nothing to the next ${attributes}`, async ({
        show,
        morph,
        tab,
      }) => {
        await show(reel(attributes));
        await tab.evaluate(() => until(() => $("[data-part=dot]")));
        await click(tab, "[data-part=dot][value='2']");
        await expect.poll(() => tab.evaluate(look)).toEqual(["Views 2", "Views 2", "3 of 4"]);
        await morph(reel(attributes));
        expect(await tab.evaluate(look)).toEqual(["Views 2", "Views 2", "3 of 4"]);
        await morph(reel(attributes, 5));
        expect(await tab.evaluate(look)).toEqual(["Views 2", "Views 2", "3 of 5"]);
        await click(tab, "[data-part=dot][value='4']");
        await expect.poll(() => tab.evaluate(look)).toEqual(["Views 4", "Views 4", "5 of 5"]);
        await morph(reel(attributes, 5, "Maps"));
        expect(await tab.evaluate(look)).toEqual(["Maps 0", "Maps 0", "1 of 5"]);
        expect(await tab.evaluate(() => $("main").lastChild.outerHTML)).toBe("<div>After</div>");
      });
    }

    test("a reel keeps the options that a script gave it", async ({ show, morph, tab }) => {
      await show(reel());
      await tab.evaluate(
        async () =>
          void (window.reel = (await import("/dist/reel.js")).reel($("[data-layout]"), {
            loop: true,
            duration: 70,
          })),
      );
      await morph(reel());
      expect(await tab.evaluate(() => [window.reel.atStart, window.reel.options.duration])).toEqual(
        [false, 70],
      );
    });

    test("a list keeps its rows, follows its template, and shows none of them for another source", async ({
      show,
      morph,
      tab,
      server,
    }) => {
      const rows = () => tab.evaluate(() => $$("li").map((row) => row.textContent));
      server.route("/never.json", () => {});
      await show(list("/a.json"));
      await expect.poll(rows).toEqual(["Mug", "Jug"]);
      await morph(list("/a.json"));
      expect(await rows()).toEqual(["Mug", "Jug"]);
      await morph(list("/a.json", "id"));
      expect(await rows()).toEqual(["1", "2"]);
      for (let round = 0; round < 2; round++) {
        await morph(list("/never.json"));
        expect(await rows()).toEqual(["Loading…", "Loading"]);
      }
    });

    test("a reel that a list feeds keeps its place", async ({ show, morph, tab }) => {
      const fed =
        '<div data-layout="reel deck" data-src="/a.json" data-controls data-loop data-duration="30"><template><p data-field="name" style="height: 80px"></p></template></div>';
      await show(fed);
      await tab.evaluate(() => until(() => $("[data-part=dot]")));
      await click(tab, "[data-part=next]");
      await expect.poll(() => tab.evaluate(look)).toEqual(["Jug", "Jug", "2 of 2"]);
      await morph(fed);
      expect(await tab.evaluate(look)).toEqual(["Jug", "Jug", "2 of 2"]);
      expect(await tab.evaluate(() => document.activeElement.dataset.part)).toBe("next");
    });

    test("a slider that was accepted leaves the next one fresh", async ({ show, morph, tab }) => {
      const row = (what: string, more = "") =>
        `<div data-slide-accept><button type="button">Delete ${what}</button>${more}</div>`;
      await show(row("A") + row("B"));
      await tab.evaluate(() => until(() => $(".slide-handle")));
      for (const more of ["", "<span hidden>Note</span>"]) {
        await drag(
          tab,
          await tab.evaluate(
            async () => (
              await until(() => box(".slide-handle").left < box(".slide-track").left + 1),
              box(".slide-handle")
            ),
          ),
          340,
        );
        expect(await tab.evaluate(() => $(".slide-track").textContent)).toBe("Confirmed!");
        await morph(row("B", more));
        expect(
          await tab.evaluate(() => [
            $$(".slide-track").map((track) => track.textContent),
            $("button").inert,
            $$("[data-activated]").length,
          ]),
        ).toEqual([["Delete B"], true, 0]);
      }
    });

    test("a time and a range come back as they were", async ({ show, morph, tab }) => {
      const html =
        '<time data-format="date" datetime="2031-05">Then</time><input id="v" type="range" value="30" data-scroll-safe><output for="v">0 %</output>';
      await show(html);
      const before = await tab.evaluate(
        async () => (await until(() => $("time").title && $("input[style]")), $("main").innerHTML),
      );
      await morph(html);
      expect(await tab.evaluate(() => $("main").innerHTML)).toBe(before);
    });
  });
}
