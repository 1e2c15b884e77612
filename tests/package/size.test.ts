import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../support/paths.ts";

test("plainweave.css is at most 9,000 B gzipped", () => {
  expect(gzipSync(readFileSync(fromRoot("dist/plainweave.css")), { level: 9 }).length).toBeLessThanOrEqual(9000);
});
