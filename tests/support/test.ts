import { test as base, expect as baseExpect, type Page } from "@playwright/test";
import { startServer, type Server } from "./server.ts";
import { launchOverWebDriver, type Driver } from "./webdriver.ts";

export interface PageOptions {
  width?: number;
  height?: number;
  dir?: "ltr" | "rtl";
  /** The test's own styles, linked after ours. */
  style?: string;
  /** Replaces the link to plainweave.css. */
  head?: string;
  headers?: Record<string, string>;
}

export const stylesheet = (name = "plainweave") =>
  `<link rel="stylesheet" href="/dist/${name}.css">`;

export const classicScript = '<script src="/dist/plainweave.js"></script>';
export const autoScript = '<script type="module" src="/dist/auto.js"></script>';
export const strictPolicy = {
  "content-security-policy": "default-src 'self'; require-trusted-types-for 'script'",
};

interface Fixtures {
  /** A page in the project's engine. Over WebDriver it has only what webdriver.ts gives it. */
  tab: Page;
  /** Shows this markup as the body of a page that links the built stylesheet. */
  open: (body: string, options?: PageOptions) => Promise<void>;
  /** The same with the script, and the test fails if the page throws. */
  run: (body: string, options?: PageOptions) => Promise<void>;
}

export const test = base.extend<
  Fixtures,
  { server: Server; driver?: Driver; newTab: (isolated: boolean) => Promise<any> }
>({
  driver: [undefined, { scope: "worker", option: true }],

  server: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      server.close();
    },
    { scope: "worker" },
  ],

  newTab: [
    async ({ driver, server, playwright, browserName, launchOptions }, use) => {
      if (driver) {
        const { page, close } = await launchOverWebDriver(driver, server);
        await use(async () => ({ page }));
        return close();
      }
      const browser = await playwright[browserName].launch(launchOptions);
      // A new page is slow, and each test loads its own document. Only emulation needs a page to itself.
      const shared = { page: await (await browser.newContext()).newPage() };
      await use(async (isolated) => {
        if (!isolated) return shared;
        const context = await browser.newContext();
        return { page: await context.newPage(), close: () => context.close() };
      });
      await browser.close();
    },
    { scope: "worker", timeout: 60_000 },
  ],

  tab: async ({ newTab }, use, { tags }) => {
    const isShared = tags.includes("@shared");
    const { page, close } = await newTab(tags.includes(chromiumOnly.tag) && !isShared);
    await use(page);
    await close?.();
    if (isShared)
      await page
        .removeAllListeners()
        .emulateMedia({ colorScheme: "light", reducedMotion: "no-preference" });
  },

  open: async ({ tab, server }, use) => {
    await use(
      async (
        body,
        { width = 1000, height = 700, dir = "ltr", style = "", head = stylesheet(), headers } = {},
      ) => {
        server.file("/test.css", style);
        // A script holds the body back until the styles are there, so that nothing binds without them.
        const wait =
          style && `<script src="${new URL(server.file("/wait.js", "")).pathname}"></script>`;
        const html = `<!doctype html><html lang="en" dir="${dir}"><meta charset="utf-8"><title>Test</title>
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <script src="/probe.js"></script>${head}<link rel="stylesheet" href="/test.css">${wait}<body>${body}`;
        await tab.setViewportSize({ width, height });
        await tab.goto(server.file("/test.html", html, headers));
      },
    );
  },

  run: async ({ open, tab }, use) => {
    await use((body, options) => open(body, { head: stylesheet() + classicScript, ...options }));
    baseExpect(await tab.evaluate(() => window.errors ?? [])).toEqual([]);
  },
});

/** Tags a test that needs what only Chromium lets a test do: touch, media emulation and the DevTools protocol. */
export const chromiumOnly = { tag: "@chromium" };

/** The same, for a test that only listens to the page, or sets its colour scheme or reduced motion. Those can be undone, so it needs no page of its own. */
export const chromiumShared = { tag: [chromiumOnly.tag, "@shared"] };

export const expect = baseExpect.extend({
  /** For lengths, or lists of them, that engines round differently. */
  toBeNear(received, expected, tolerance = 1) {
    const [actual, wanted] = [[received].flat(), [expected].flat()];
    const pass =
      actual.length === wanted.length &&
      actual.every((value, i) => Math.abs(value - wanted[i]) <= tolerance);
    return {
      pass,
      message: () =>
        `Expected ${JSON.stringify(received)} ${pass ? "not " : ""}to be within ${tolerance} of ${JSON.stringify(expected)}`,
    };
  },
});
