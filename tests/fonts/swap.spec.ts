import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "@playwright/test";
import { fromRoot } from "../support/paths.ts";
import { chromiumOnly, expect, stylesheet, test } from "../support/test.ts";
import { onlyFonts, systems } from "./systems.ts";
import {
  fontsDrawing,
  fontsDrawingNow,
  fontsReady,
  looks,
  pageOf,
  report,
  strangers,
} from "./support.ts";

const head = stylesheet() + stylesheet("fonts");

/** Opens a page with its fonts held back, and gives the function that lets them come. */
async function openWithoutFonts(tab: Page, url: string) {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await tab.route("**/*.woff2", (route) => released.then(() => route.continue()));
  await tab.goto(url, { waitUntil: "domcontentloaded" });
  await expect.poll(() => tab.evaluate(() => document.fonts.status)).toBe("loading");
  await expect.poll(() => fontsDrawingNow(tab, "main > p")).not.toEqual([]);
  return async () => {
    release();
    await fontsReady(tab);
    await tab.unrouteAll();
  };
}

const widthsOf = (tab: Page) =>
  tab.evaluate(() =>
    Array.from(document.querySelectorAll("span"), (span) => span.getBoundingClientRect().width),
  );

const topsOf = (tab: Page) =>
  tab.evaluate(() =>
    Array.from(document.querySelectorAll("main > *"), (block) => block.getBoundingClientRect().top),
  );

const words = "Orders rose in every region but two, and the new depot handled a third of them";
const line = `<span style="white-space: nowrap">${words}</span>`;
const lines = `<main><p>${line}<p><strong>${line}</strong><p><em>${line}</em></p><h1>${line}</h1><h2>${line}</h2>`;

for (const [system, twins] of Object.entries(systems))
  test.describe(`with the fonts of ${system}`, chromiumOnly, () => {
    test.describe.configure({ mode: "default" });
    let browser: Browser;
    let tab: Page;

    test.beforeAll(async ({ playwright, launchOptions }, { project }) => {
      const env = await onlyFonts(
        join(project.outputDir, `fonts-${twins[0]}-${process.pid}`),
        twins,
      );
      browser = await playwright.chromium.launch({ ...launchOptions, env });
      tab = await browser.newPage();
    });

    test.afterAll(() => browser.close());

    for (const look of looks)
      test(`${look} stays in place as its typefaces come`, async ({ server }) => {
        const release = await openWithoutFonts(
          tab,
          server.file("/lines.html", pageOf(look, lines, head)),
        );
        const before = await widthsOf(tab);
        expect(strangers(await fontsDrawingNow(tab, "span"))).not.toEqual([]);
        await release();
        expect(strangers(await fontsDrawing(tab, "span"))).toEqual([]);
        const changes = (await widthsOf(tab)).map((width, i) => (width / before[i] - 1) * 100);
        // In per cent. Newsreader's large headings grow wider with their size, which no face can follow.
        expect(changes.slice(0, 3)).toBeNear([0, 0, 0], 4);
        expect(changes.slice(3)).toBeNear([0, 0], 6);

        for (const width of [390, 1280]) {
          await tab.setViewportSize({ width, height: 850 });
          const arrive = await openWithoutFonts(
            tab,
            server.file("/swap.html", pageOf(look, report, head)),
          );
          const tops = await topsOf(tab);
          await arrive();
          expect(await topsOf(tab)).toBeNear(tops);
        }
      });
  });

test(
  "without fonts.css, or with no look, a page asks for no font",
  chromiumOnly,
  async ({ tab, server }) => {
    const asked = [];
    tab.on("request", (request) => request.resourceType() === "font" && asked.push(request.url()));
    const everyLook = looks
      .map((look) => `<section data-look="${look}">${report}</section>`)
      .join("");
    for (const page of [pageOf("", everyLook, stylesheet()), pageOf("", report, head)]) {
      await tab.goto(server.file("/none.html", page));
      await fontsReady(tab);
    }
    expect(asked).toEqual([]);
    await tab.goto(server.file("/none.html", pageOf("report", report, head)));
    await expect
      .poll(() => asked)
      .toEqual([`${server.origin}/dist/fonts/inter/latin-normal.woff2`]);
  },
);

test("a script that the typefaces lack keeps its size", chromiumOnly, async ({ tab, server }) => {
  const widths = [];
  for (const links of [stylesheet(), head]) {
    await tab.goto(
      server.file("/hebrew.html", pageOf("bold", "<h1><span>שלום</span></h1>", links)),
    );
    await fontsReady(tab);
    widths.push(...(await widthsOf(tab)));
  }
  expect(widths[1]).toBeNear(widths[0]);
});

test("every typeface that a look names has its files, its licence and its stand-in", () => {
  const fonts = readFileSync(fromRoot("dist/fonts.css"), "utf8");
  const sheet = readFileSync(fromRoot("dist/plainweave.css"), "utf8");
  const familiesIn = (css: string) => new Set(css.match(/[A-Z][\w ]+ (Variable|Fallback)\b/g));
  expect(familiesIn(fonts)).toEqual(familiesIn(sheet));
  for (const [, folder, file] of fonts.matchAll(/url\((fonts\/[\w-]+)\/([^)]+)\)/g)) {
    expect(readFileSync(fromRoot("dist", folder, file), "latin1").slice(0, 4)).toBe("wOF2");
    expect(readFileSync(fromRoot("dist", folder, "LICENSE.txt"), "utf8")).toContain(
      "SIL OPEN FONT LICENSE",
    );
  }
});
