import { defineConfig, type Project } from "@playwright/test";
import { findChromium, findFirefox, findWebKit, isPinnedPlatform } from "./support/engines.ts";

const engines = { chromium: await findChromium(), firefox: findFirefox(), webkit: findWebKit() };

const gaps = [
  ...Object.entries(engines).flatMap(([name, engine]) => (engine ? [] : [`${name} is not installed, so its tests are left out.`])),
  ...(isPinnedPlatform ? [] : ["The baselines are for Linux on x64, so screenshots are not compared."]),
];
if (gaps.length > 0 && process.env.CI) throw new Error(`CI must run everything. ${gaps.join(" ")}`);
if (!process.env.TEST_WORKER_INDEX) for (const gap of gaps) console.warn(`Note: ${gap}`);

const browsers = Object.entries(engines).flatMap(([name, engine]): Project[] =>
  engine ? [{ name, testMatch: "*.spec.ts", use: { browserName: name, ...engine }, grepInvert: name === "chromium" ? undefined : /@chromium/ }] : [],
);

export default defineConfig({
  outputDir: "../test-results",
  snapshotPathTemplate: "{testDir}/baselines/{arg}{ext}",
  ignoreSnapshots: !isPinnedPlatform,
  updateSnapshots: "none",
  expect: { toHaveScreenshot: { threshold: 0.05 } },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "dot",
  projects: [{ name: "node", testMatch: "*.test.ts" }, ...browsers],
});
