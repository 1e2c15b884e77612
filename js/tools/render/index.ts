// Opens pages in Chrome, and says what a reader would find wrong.

import { dirname, join, relative } from "node:path";
import type { Page } from "playwright-core";
import { decodeHtml } from "../html/decode.ts";
import type { Problem } from "../check/run.ts";
import { locator } from "../html/source.ts";
import { isInside } from "../files/paths.ts";
import { runAxe } from "./axe.ts";
import { launch } from "./browser.ts";
import { blockNetwork, listen } from "./listen.ts";
import { probe, type Finding } from "./probe.ts";
import { comeToRest } from "./rest.ts";
import { offsetMark, serve } from "./serve.ts";

interface RenderOptions {
  shots?: string | undefined;
  network?: boolean | undefined;
  base?: string | undefined;
  saveShot(this: void, path: string, picture: Uint8Array): void;
}

export interface Renderer {
  /** `root` is the site's folder, if that is known. */
  render(this: void, file: string, root: string | undefined, bytes: Uint8Array): Promise<Problem[]>;
  close(this: void): Promise<void>;
}

const views = [
  ["phone", 360, "light"],
  ["phone", 360, "dark"],
  ["desktop", 1280, "dark"],
  ["desktop", 1280, "light"],
] as const;
const patience = 60_000;
const tallestShot = 12_000;

/** Each finding once, with the views in which it was seen. */
type Findings = Map<string, { finding: Finding; seenIn: Set<string> }>;

/** A finding names its views, unless it is in all of them or belongs to none. */
function toProblems(findings: Findings, bytes: Uint8Array): Problem[] {
  const locate = locator(decodeHtml(bytes));
  const problems = [...findings.values()].map(({ finding, seenIn }) => {
    const { offset, message, ...rest } = finding;
    const isInSome = seenIn.size > 0 && seenIn.size < views.length;
    const where = isInSome ? ` (${[...seenIn].join("; ")})` : "";
    return { ...locate(offset), message: message + where, ...rest };
  });
  return problems.toSorted((a, b) => a.line - b.line || a.column - b.column);
}

async function takeShot(page: Page, width: number): Promise<Uint8Array> {
  const pageHeight = await page.evaluate(() => document.documentElement.scrollHeight);
  const height = Math.min(pageHeight, tallestShot);
  return page.screenshot({ fullPage: true, clip: { x: 0, y: 0, width, height } });
}

export async function startRenderer({
  shots,
  network,
  base,
  saveShot,
}: RenderOptions): Promise<Renderer> {
  const { browser, axeSource } = await launch();

  async function look(
    page: Page,
    url: string,
    name: string,
    note: (finding: Finding, view?: string) => void,
  ): Promise<void> {
    const { origin } = new URL(url);
    listen(page, origin, note);
    if (!network) await blockNetwork(page, origin, note);
    await page
      .goto(url, { waitUntil: "networkidle", timeout: 10_000 })
      .catch(() => page.waitForLoadState("domcontentloaded"));
    // It ends in 0, so that Playwright doesn't copy a large result back.
    await page.evaluate(`${axeSource};0`);
    for (const [device, width, colorScheme] of views) {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
      await page.evaluate(comeToRest);
      const faults = await page.evaluate(probe, offsetMark);
      const violations = await page.evaluate(runAxe, offsetMark);
      for (const finding of [...faults, ...violations]) note(finding, `${device}, ${colorScheme}`);
      if (shots)
        saveShot(join(shots, `${name}-${device}-${colorScheme}.png`), await takeShot(page, width));
    }
  }

  async function render(
    file: string,
    root: string | undefined,
    bytes: Uint8Array,
  ): Promise<Problem[]> {
    const folder = root ?? (isInside(".", file) ? "." : dirname(file));
    const server = await serve(folder, file, bytes, base);
    const context = await browser.newContext({
      viewport: { width: 360, height: 800 },
      serviceWorkers: "block",
    });
    const findings: Findings = new Map();
    let isLate = false;
    // A page's script may never end, and then only closing its context stops it.
    const timer = setTimeout(() => {
      isLate = true;
      void context.close();
    }, patience);

    function note(finding: Finding, view?: string): void {
      const key = JSON.stringify(finding);
      const noted = findings.get(key) ?? { finding, seenIn: new Set<string>() };
      findings.set(key, noted);
      if (view) noted.seenIn.add(view);
    }

    const shotName = relative(folder, file)
      .replace(/\.\w+$/, "")
      .replaceAll(/[/\\]/g, "-");
    try {
      await look(await context.newPage(), server.url, shotName, note);
    } catch (error) {
      note({
        rule: "render",
        message: isLate
          ? "The page did not come to rest in a minute."
          : `The page could not be looked at: ${(error as Error).message.split("\n")[0]}`,
        offset: 0,
      });
    } finally {
      clearTimeout(timer);
      await context.close();
      server.close();
    }
    return toProblems(findings, bytes);
  }

  return { render, close: () => browser.close() };
}
