// npm run bench, or for some of them: npm run bench -- bind rows

import { cpus } from "node:os";
import { browser, finish } from "./harness.ts";
import * as documents from "./documents.ts";
import * as filters from "./filters.ts";
import * as lists from "./lists.ts";
import * as loads from "./loads.ts";
import * as pages from "./pages.ts";
import * as reels from "./reels.ts";
import * as sizes from "./sizes.ts";
import * as tools from "./tools.ts";
import * as webkit from "./webkit.ts";

const all = {
  ...sizes.benchmarks,
  ...documents.benchmarks,
  ...loads.benchmarks,
  ...reels.benchmarks,
  ...lists.benchmarks,
  ...filters.benchmarks,
  ...pages.benchmarks,
  ...webkit.benchmarks,
  ...tools.benchmarks,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(all);

try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}. Medians, and each as a multiple of the first.`,
  );
  for (const name of wanted) {
    if (!Object.hasOwn(all, name))
      throw new Error(`There is no benchmark "${name}". Use: ${Object.keys(all).join(", ")}.`);
    await all[name]();
  }
} finally {
  await finish();
}
