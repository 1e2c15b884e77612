import type { Locator } from "@playwright/test";
import { lookUses } from "../../js/vocabulary/looks.ts";
import { asPage, findExample, findExamples } from "../../site/_config/examples.ts";
import { sitePath } from "../support/paths.ts";
import { builtPages } from "../support/site.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

/** How each element of a page is drawn, with its size, once the fonts are there. */
const drawn = (html: Locator) =>
  html.evaluate(async (root) => {
    root.getBoundingClientRect();
    await document.fonts.ready;
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    const properties =
      "color background font letter-spacing text-transform border-top border-radius box-shadow padding gap width";
    return [root, ...root.querySelectorAll("body, body *")].map((element) => {
      const style = getComputedStyle(element);
      const values = properties.split(" ").map((name) => style.getPropertyValue(name));
      return [element.localName, ...values].join(" | ");
    });
  });

/** Chooses an option as a reader does, by typing its name. */
async function choose(select: Locator, name: string) {
  await select.blur();
  await select.pressSequentially(name);
  await expect(select.locator(":checked")).toContainText(name);
}

test.describe("the looks in the manual", chromiumOnly, () => {
  test.beforeEach(({ tab }) =>
    tab.context().grantPermissions(["clipboard-read", "clipboard-write"]),
  );

  async function copy(tab, block: Locator) {
    await block.getByRole("button", { name: "Copy" }).click();
    await expect(block.getByRole("button", { name: "Copied" })).toBeVisible();
    return tab.evaluate(() => navigator.clipboard.readText());
  }

  test("one page is shown in each look", async ({ tab, server }) => {
    await tab.goto(`${server.origin}${sitePath}looks/`);
    const grounds = new Set();
    for (const look of Object.keys(lookUses)) {
      const frame = tab.getByTitle(`The ${look} look`);
      await frame.scrollIntoViewIfNeeded();
      const html = frame.contentFrame().locator("html");
      await expect(html).toHaveAttribute("data-look", look);
      await expect(html.locator("h1")).toHaveText("The cliffs are open again");
      grounds.add((await drawn(html))[0]);
    }
    expect(grounds.size).toBe(6);
  });

  test("every example has a picker that starts at its own look", () => {
    for (const { name, root } of findExamples()) {
      const picker = new RegExp(`<details name="${name}" open>.*?</select>`, "s");
      const found = builtPages.map(({ html }) => picker.exec(html)?.[0]).find(Boolean);
      const own = Object.keys(lookUses).find((look) => root.includes(look));
      expect(found, name).toBeDefined();
      expect(/<option selected>(\w+)/.exec(found)?.[1], name).toBe(own);
    }
  });

  test("the picker restyles an example, and its markup says so", async ({ tab, server }) => {
    await tab.goto(`${server.origin}${sitePath}stats/`);
    const demo = tab.locator(".demo").first();
    const html = demo.frameLocator("iframe").locator("html");
    const { markup } = findExample("stats-week");
    await choose(demo.getByLabel("Look"), "bold");
    await choose(demo.getByLabel("Accent"), "pink");
    await expect(html).toHaveCSS("background-color", "rgb(255, 199, 230)");
    await demo.getByText("Markup", { exact: true }).click();
    expect(await copy(tab, demo)).toBe(
      `<html lang="en" data-look="bold" data-accent="pink">\n${markup}`,
    );

    await demo.getByText("Result", { exact: true }).click();
    await demo.getByLabel("Look").press("Home");
    await demo.getByLabel("Accent").press("Home");
    await expect(html).not.toHaveAttribute("data-look");
    expect(await demo.locator("code").textContent()).toBe(markup);
  });

  test("a recipe's picker changes only its html tag", async ({ tab, server }) => {
    await tab.goto(`${server.origin}${sitePath}recipes/dashboard/`);
    const demo = tab.locator(".demo");
    const html = demo.frameLocator("iframe").locator("html");
    const [doctype, , ...rest] = asPage(findExample("recipes-dashboard")).split("\n");
    await choose(demo.getByLabel("Look"), "formal");
    await expect(html.locator("h1")).toHaveCSS("font-family", /Cormorant/);
    const look = await html.getAttribute("data-look");
    await demo.getByText("Markup", { exact: true }).click();
    expect((await copy(tab, demo)).split("\n")).toEqual([
      doctype,
      expect.stringContaining(` data-look="${look}"`),
      ...rest,
    ]);
  });

  test("the theme maker's sliders follow the look until they are moved", async ({
    tab,
    server,
  }) => {
    await tab.goto(`${server.origin}${sitePath}theming/`);
    const maker = tab.locator("#theme-maker");
    const css = maker.locator(".language-css code");
    await choose(maker.getByLabel("Look"), "friendly");
    await expect(maker.getByLabel("Corners")).toHaveValue("0.95");
    await maker.getByLabel("Corners").press("ArrowRight");
    await choose(maker.getByLabel("Look"), "bold");
    await expect(maker.getByLabel("Heading size")).toHaveValue("2.8");
    await expect(css).toHaveText(":root { --pw-radius: 1rem; }");
    await maker.getByRole("button", { name: "Start again" }).click();
    await expect(maker.getByLabel("Corners")).toHaveValue("0.45");
    await expect(css).not.toContainText("--pw-");
  });

  const themes = [
    { look: "bold", accent: "teal", theme: "Light" },
    { look: "editorial", accent: "Your own", theme: "Dark" },
    { look: "No", accent: "Your own", theme: "Light" },
  ];
  for (const { look, accent, theme } of themes) {
    test(`the theme maker's output reproduces its preview: ${look} look`, async ({
      tab,
      server,
    }) => {
      await tab.goto(`${server.origin}${sitePath}theming/`);
      const maker = tab.locator("#theme-maker");
      await maker.locator("iframe").scrollIntoViewIfNeeded();
      const preview = maker.frameLocator("iframe").locator("html");
      await expect(preview.locator("h1")).toBeVisible();
      await choose(maker.getByLabel("Look"), look);
      await choose(maker.getByLabel("Accent"), accent);
      await choose(maker.getByLabel("Theme"), theme);
      const withoutTokens = await drawn(preview);
      if (accent === "Your own") await maker.locator("[type=color]").fill("#aa0000");
      await choose(maker.getByLabel("Heading font"), "Monospace");
      for (const name of ["Heading size", "Corners", "Space"])
        await maker.getByRole("slider", { name }).press("PageUp");
      const shown = await drawn(preview);
      expect(shown).not.toEqual(withoutTokens);

      const size = await preview.evaluate(() => ({ width: innerWidth, height: innerHeight }));
      const head = await copy(tab, maker.locator(".language-html"));
      const css = await copy(tab, maker.locator(".language-css"));
      const { body } = findExample("looks-page");
      const page = `<!DOCTYPE html>${head}<style>${css}</style>${body}`;
      await tab.setViewportSize(size);
      await tab.goto(server.file("/dist/themed.html", page));
      expect(await drawn(tab.locator("html"))).toEqual(shown);
    });
  }
});
