import { defineConfig, type Project } from "@playwright/test";
import {
  findChromium,
  findFirefox,
  findPinnedChromium,
  findWebKit,
  isPinnedPlatform,
} from "./support/engines.ts";
import {
  findOlderChromium,
  findOlderFirefox,
  olderChromiums,
  olderFirefoxes,
} from "./support/older-browsers.ts";

const current = { chromium: await findChromium(), firefox: findFirefox(), webkit: findWebKit() };
const older = Object.fromEntries([
  ...olderChromiums.map((name) => [name, findOlderChromium(name)]),
  ...olderFirefoxes.map((name) => [name, findOlderFirefox(name)]),
]);
const { chromium, ...otherEngines } = current;

/** `npm test` is the quick run. `npm run test:browsers` is the wide one, of every browser but the main Chromium. */
const isWide = Boolean(process.env.WIDE);
const engines = Object.entries(
  isWide ? { ...otherEngines, ...older } : { chromium, ...otherEngines },
);
const missing = engines.flatMap(([name, engine]) => (engine ? [] : name));

// The older Firefoxes need micromamba, which Debian lacks.
if (process.env.CI && (!isPinnedPlatform || missing.some((name) => !olderFirefoxes.includes(name))))
  throw new Error(`CI must run everything, on Linux x64. Missing: ${missing.join(", ")}.`);
if (!process.env.TEST_WORKER_INDEX) {
  if (missing.length > 0)
    console.warn(
      `Note: not installed, and left out: ${missing.join(", ")}. On Debian, .ci/run installs them all.`,
    );
  if (!isWide)
    console.warn(
      `Note: left for npm run test:browsers: ${Object.keys(older).join(", ")}, and all but tests/floor in firefox and webkit.`,
    );
  if (!isPinnedPlatform)
    console.warn("Note: the baselines are for Linux on x64, so screenshots are not compared.");
}

const screenshots = "site/screenshots.spec.ts";
const pinned = await findPinnedChromium();

/** These run every test. The others open every example and use each pattern, in tests/floor. */
const thorough = isWide ? ["firefox", "webkit", "chromium-123"] : ["chromium"];
const testsOf = (name: string) => (thorough.includes(name) ? "*.spec.ts" : "floor/*.spec.ts");

/** A current browser that runs every test opens the examples in tests/site. */
const leftOutOf = (name: string) =>
  name in current && thorough.includes(name) ? ["floor/examples.spec.ts", screenshots] : "site/*";

const browsers = engines.flatMap(([name, engine]): Project[] =>
  engine
    ? [
        {
          name,
          testMatch: testsOf(name),
          testIgnore: leftOutOf(name),
          use: { browserName: name.split("-")[0], ...engine },
          grepInvert: name === "chromium" ? undefined : /@chromium/,
        },
      ]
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
  projects: isWide
    ? browsers
    : [
        { name: "node", testMatch: "*.test.ts" },
        ...(pinned ? [{ name: "screenshots", testMatch: screenshots, use: pinned }] : []),
        ...browsers,
      ],
});
