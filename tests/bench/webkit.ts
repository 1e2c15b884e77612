// WebKit has had work that grew with the square of a timeline's length.

import assert from "node:assert";
import { findWebKit } from "../support/engines.ts";
import { repeat } from "../support/markup.ts";
import { launchOverWebDriver } from "../support/webdriver.ts";
import { mapValues, race, server } from "./harness.ts";

const heads = { Unstyled: "", Plainweave: '<link rel="stylesheet" href="/dist/plainweave.css">' };

/** Runs in the page. */
function layOut(html: string) {
  const began = performance.now();
  document.body.innerHTML = html;
  return document.body.offsetHeight && performance.now() - began;
}

async function cost(page, head: string, count: number) {
  await page.goto(
    server.file("/bench.html", `<!doctype html><script src="/probe.js"></script>${head}<body>`),
  );
  const time = await page.evaluate(
    layOut,
    `<ol data-layout="timeline alternate">${repeat(count, () => "<li><time>Day</time><div>Release</div></li>")}</ol>`,
  );
  assert.ok(time > 0, "Nothing was laid out.");
  return time;
}

export const benchmarks = {
  async webkit() {
    const driver = findWebKit()?.driver;
    if (!driver) return console.log("\nWebKitWebDriver is not installed, so WebKit is left out.");
    const { page, close } = await launchOverWebDriver(driver, server);
    try {
      await page.setViewportSize({ width: 1000, height: 700 });
      for (const count of [1000, 4000, 16_000]) {
        await race(
          `WebKit: laying out an alternate timeline of ${count.toLocaleString("en")} entries`,
          mapValues(heads, (head) => () => cost(page, head, count)),
          "ms",
          3,
        );
      }
    } finally {
      await close();
    }
  },
};
