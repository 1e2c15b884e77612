import { chromium, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { findChromium } from "../support/engines.ts";
import { fromRoot } from "../support/paths.ts";
import { startServer } from "../support/server.ts";

export const server = await startServer();
export const browser = await chromium.launch((await findChromium()).launchOptions);
const rounds = Number(process.env.ROUNDS ?? 9);

/** Bundles code that imports peers, and leaves our built files as they are. */
export const bundle = (contents: string, loader: "js" | "css" = "js") =>
  buildSync({
    stdin: { contents, loader, resolveDir: fromRoot("tests/bench/peers") },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["/dist/*"],
    write: false,
    logLevel: "error",
  }).outputFiles[0].text;

export interface Setup {
  css?: string;
  script?: string;
  html: string;
}

/** Runs some work on a fresh page, once that has been drawn. */
export async function onPage<Result>(
  { css = "", script = "", html }: Setup,
  work: (page: Page, metric: (...names: string[]) => Promise<number>) => Promise<Result>,
) {
  const context = await browser.newContext({
    viewport: { width: 800, height: 600 },
    hasTouch: true,
  });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  // The TypeScript runner wraps named functions in __name(), also those that it sends to the page.
  const head = `<script src="/probe.js"></script><script>__name = (f) => f</script><link rel="stylesheet" href="${server.file("/bench.css", css)}">`;
  await page.goto(
    server.file(
      "/bench.html",
      `<!doctype html><meta charset="utf-8">${head}<script type="module" src="${server.file("/bench.js", script)}"></script><body>${html}`,
    ),
  );
  await page.evaluate(() => frames(3));
  await session.send("Performance.enable");

  async function metric(...names: string[]) {
    if (names.some((name) => !name.endsWith("Duration")))
      for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
    const { metrics } = await session.send("Performance.getMetrics");
    return metrics.reduce(
      (sum, { name, value }) =>
        sum + (names.includes(name) ? value * (name.endsWith("Duration") ? 1000 : 1) : 0),
      0,
    );
  }

  page.on("pageerror", (error) => console.error(error.message));
  const result = await work(page, metric);
  await context.close();
  return result;
}

export const mainThread = ["ScriptDuration", "RecalcStyleDuration", "LayoutDuration"];

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs the contenders in turn, round after round, and prints each median beside its ratio to the first. */
export async function race(
  title: string,
  contenders: Record<string, () => Promise<number>>,
  unit = "ms",
  times = rounds,
) {
  const results = Object.entries(contenders).map(([name, run]) => ({ name, run, samples: [] }));
  for (let round = 0; round < times; round++)
    for (const { run, samples } of results) samples.push(await run());
  console.log(`\n${title}`);
  for (const { name, samples } of results) {
    const ratio = median(samples) / median(results[0].samples);
    console.log(
      `  ${name.padEnd(28)}${median(samples).toFixed(1).padStart(9)} ${unit}${ratio.toFixed(2).padStart(8)} ×`,
    );
  }
}

export const mapValues = <From, To>(
  object: Record<string, From>,
  change: (value: From, name: string) => To,
) => Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

export async function finish() {
  await browser.close();
  server.close();
}
