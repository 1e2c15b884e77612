import { defineConfig, type Project } from "@playwright/test";
import { findChromium, findFirefox, findPinnedChromium, findWebKit, isPinnedPlatform } from "./support/engines.ts";
import { findOlderChromium, findOlderFirefox, olderChromiums, olderFirefoxes } from "./support/older-browsers.ts";

const current = { chromium: await findChromium(), firefox: findFirefox(), webkit: findWebKit() };
const older = Object.fromEntries([...olderChromiums.map((name) => [name, findOlderChromium(name)]), ...olderFirefoxes.map((name) => [name, findOlderFirefox(name)])]);
const isOlderRun = Boolean(process.env.OLDER_BROWSERS);
const engines = Object.entries(isOlderRun ? older : current);
const missing = engines.flatMap(([name, engine]) => (engine ? [] : name));

// The older Firefoxes need micromamba, which Debian lacks.
if (process.env.CI && (!isPinnedPlatform || missing.some((name) => !olderFirefoxes.includes(name)))) throw new Error(`CI must run everything, on Linux x64. Missing: ${missing.join(", ")}.`);
if (!process.env.TEST_WORKER_INDEX) {
  if (missing.length > 0) console.warn(`Note: not installed, and left out: ${missing.join(", ")}. On Debian, .ci/run installs them all.`);
  if (!isOlderRun) console.warn(`Note: left out for npm run test:older: ${Object.keys(older).join(", ")}.`);
  if (!isPinnedPlatform) console.warn("Note: the baselines are for Linux on x64, so screenshots are not compared.");
}

const screenshots = "site/screenshots.spec.ts";
const pinned = await findPinnedChromium();

/** Everything must work in Chromium 123. The other older browsers run the tests of the floor. */
const testsOf = (name: string) => (name in current || name === "chromium-123" ? "*.spec.ts" : "floor/*.spec.ts");

/** The current browsers open the examples in tests/site. */
const leftOutOf = (name: string) => (name in current ? ["floor/examples.spec.ts", screenshots] : "site/*");

const browsers = engines.flatMap(([name, engine]): Project[] =>
  engine
    ? [{ name, testMatch: testsOf(name), testIgnore: leftOutOf(name), use: { browserName: name.split("-")[0], ...engine }, grepInvert: name === "chromium" ? undefined : /@chromium/ }]
    : [],
);

export default defineConfig({
  outputDir: "../test-results",
  snapshotPathTemplate: "{testDir}/baselines/{arg}{ext}",
  updateSnapshots: "none",
  expect: { toHaveScreenshot: { threshold: 0.05 } },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "dot",
  projects: isOlderRun ? browsers : [{ name: "node", testMatch: "*.test.ts" }, ...(pinned ? [{ name: "screenshots", testMatch: screenshots, use: pinned }] : []), ...browsers],
});
