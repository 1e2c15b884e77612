import { execSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../support/paths.ts";

test("the packed package is under 3 MB", () => {
  // Without scripts, so that dist/ isn't rebuilt under the other tests.
  const listing = execSync("npm pack --dry-run --json --ignore-scripts", { cwd: fromRoot() });
  const [{ size }] = JSON.parse(listing.toString());
  expect(size).toBeLessThan(3_000_000);
});
