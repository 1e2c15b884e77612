// Opens pages in Chrome, and says what a reader would find wrong.

import { mkdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type axe from "axe-core";
import type { Page } from "playwright-core";
import { decodeHtml } from "../html/decode.ts";
import type { Problem } from "../check/run.ts";
import { locator } from "../html/source.ts";
import { isInside } from "../files/files.ts";
import { launch } from "./browser.ts";
import { probe, type Finding } from "./probe.ts";
import { offsetMark, serve } from "./serve.ts";

interface RenderOptions {
  shots?: string | undefined;
  network?: boolean | undefined;
  base?: string | undefined;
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

/** Runs in the page. */
async function comeToRest(): Promise<void> {
  const began = performance.now();
  for (const picture of document.images) picture.loading = "eager";
  const isBusy = (): boolean =>
    document.querySelector("[data-loading]") !== null ||
    [...document.images].some(({ complete }) => !complete) ||
    document.fonts.status === "loading";
  for (let calm = 0; calm < 3 && performance.now() - began < 5000; calm = isBusy() ? 0 : calm + 1)
    await new Promise(requestAnimationFrame);
}

/** Runs in the page. */
async function runAxe(mark: string): Promise<Finding[]> {
  const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
    runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
    iframes: false,
    elementRef: true,
    resultTypes: ["violations"],
  });
  return violations.flatMap(({ id, help, nodes }) =>
    nodes.map(({ element }) => ({
      rule: `axe/${id}`,
      message: `${help}.`,
      offset: Number(element?.closest(`[${mark}]`)?.getAttribute(mark)) || 0,
    })),
  );
}

function listen(page: Page, origin: string, note: (finding: Finding) => void): void {
  page.on("pageerror", ({ message }) =>
    note({ rule: "console", message: `A script threw: ${message}`, offset: 0 }),
  );
  page.on("response", (response) => {
    const isLost = response.status() >= 400 && response.request().resourceType() !== "image";
    if (isLost)
      note({
        rule: "missing-file",
        message: `${response.url().replace(origin, "")} answered with ${response.status()}.`,
        offset: 0,
      });
  });
  page.on("console", async (entry) => {
    // Those are told by the rules for files and pictures.
    if (
      !/^(error|warning)$/.test(entry.type()) ||
      entry.text().startsWith("Failed to load resource")
    )
      return;
    // Our own warnings end with their element.
    const offset = await entry
      .args()
      .at(-1)
      ?.evaluate(
        (last: unknown, mark) =>
          last instanceof Element ? Number(last.closest(`[${mark}]`)?.getAttribute(mark)) : 0,
        offsetMark,
      )
      .catch(() => 0);
    note({
      rule: "console",
      message: `The console says: ${entry
        .text()
        .replace(/ JSHandle@node$/, "")
        .replaceAll(origin, "")}`,
      offset: offset || 0,
      ...(entry.type() === "warning" && { isWarning: true }),
    });
  });
}

export async function startRenderer({ shots, network, base }: RenderOptions): Promise<Renderer> {
  const { browser, axeSource } = await launch();

  async function look(
    page: Page,
    url: string,
    name: string,
    note: (finding: Finding, view?: string) => void,
  ): Promise<void> {
    const { origin } = new URL(url);
    const block = (address: string): void =>
      note({
        rule: "network",
        message: `A request to ${new URL(address).origin} was blocked. --network allows it.`,
        offset: 0,
        isWarning: true,
      });
    listen(page, origin, note);
    if (!network) {
      await page.context().route(
        (address) => address.origin !== origin,
        (route) => (block(route.request().url()), route.abort()),
      );
      await page.context().routeWebSocket(/./, (socket) => (block(socket.url()), socket.close()));
    }
    await page
      .goto(url, { waitUntil: "networkidle", timeout: 10_000 })
      .catch(() => page.waitForLoadState("domcontentloaded"));
    await page.evaluate(`${axeSource};0`);
    for (const [device, width, colorScheme] of views) {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
      await page.evaluate(comeToRest);
      for (const finding of [
        ...(await page.evaluate(probe, offsetMark)),
        ...(await page.evaluate(runAxe, offsetMark)),
      ])
        note(finding, `${device}, ${colorScheme}`);
      const height = Math.min(
        await page.evaluate(() => document.documentElement.scrollHeight),
        tallestShot,
      );
      if (shots)
        await page.screenshot({
          path: join(shots, `${name}-${device}-${colorScheme}.png`),
          fullPage: true,
          clip: { x: 0, y: 0, width, height },
        });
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
    const found = new Map<string, [Finding, Set<string>]>();
    let isLate = false;
    // Closing it ends a page whose script never does.
    const timer = setTimeout(() => void ((isLate = true), context.close()), patience);

    function note(finding: Finding, view?: string): void {
      const key = JSON.stringify(finding);
      if (!found.has(key)) found.set(key, [finding, new Set()]);
      if (view) found.get(key)![1].add(view);
    }

    try {
      await look(
        await context.newPage(),
        server.url,
        relative(folder, file)
          .replace(/\.\w+$/, "")
          .replaceAll(/[/\\]/g, "-"),
        note,
      );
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
    const locate = locator(decodeHtml(bytes));
    const problems = [...found.values()].map(([{ offset, message, ...rest }, seen]) => ({
      ...locate(offset),
      message: seen.size % views.length ? `${message} (${[...seen].join("; ")})` : message,
      ...rest,
    }));
    return problems.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }

  if (shots) mkdirSync(shots, { recursive: true });
  return { render, close: () => browser.close() };
}
