// Finds Playwright, axe and a Chrome, none of which this package installs.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join, resolve } from "node:path";
import type * as Playwright from "playwright-core";

/** From the user's project, or from beside this package. */
function find(name: string): string | undefined {
  for (const from of [resolve("index.js"), import.meta.url]) {
    try {
      return createRequire(from).resolve(name);
    } catch {
      // Not installed there.
    }
  }
  return undefined;
}

const onPath = (name: string): string[] =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));

export async function launch(): Promise<{ browser: Playwright.Browser; axeSource: string }> {
  const driver = find("playwright-core");
  const axe = find("axe-core/axe.min.js");
  if (!driver || !axe)
    throw new Error(
      "--render needs two more packages. Run: npm install --save-dev playwright-core axe-core",
    );
  const { chromium } = createRequire(import.meta.url)(driver) as typeof Playwright;
  const named = process.env.CHROME_PATH;
  const installed = [
    chromium.executablePath(),
    ...["chromium", "chromium-browser"].flatMap(onPath),
  ].filter((path) => existsSync(path));
  const ways = named
    ? [{ executablePath: named }]
    : [
        { channel: "chrome" },
        { channel: "msedge" },
        ...installed.map((executablePath) => ({ executablePath })),
      ];
  for (const way of ways) {
    const browser = await chromium.launch(way).catch(() => undefined);
    if (browser) return { browser, axeSource: readFileSync(axe, "utf8") };
  }
  throw new Error(
    named
      ? `CHROME_PATH names ${named}, which did not start.`
      : "--render needs Chrome. Install it, or run: npx playwright-core install chromium",
  );
}
