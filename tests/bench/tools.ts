// The command's time and peak memory.

import assert from "node:assert";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "../cli/support.ts";
import { plainDocument } from "../support/markup.ts";
import { fromRoot } from "../support/paths.ts";

const sections = plainDocument
  .split(/(?=<section)/)
  .slice(1, -1)
  .map((section) => section.replaceAll(/ (id|href)="[^"]*"/g, ""));
const pageOf = (bytes: number) =>
  `<!DOCTYPE html><html lang="en"><title>A</title><ul data-layout="grid"><li>a</ul>${sections[0].repeat(Math.ceil(bytes / sections[0].length))}`;
const sayPeak =
  "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";

function measure(title: string, files: Record<string, string>, line: string, status = 0) {
  const cwd = mkdtempSync(join(tmpdir(), "bench-"));
  writeFiles(cwd, files);
  const began = performance.now();
  const result = spawnSync(
    process.execPath,
    ["--import", sayPeak, fromRoot("dist/cli.js"), ...line.split(" ")],
    { cwd, encoding: "utf8" },
  );
  const seconds = (performance.now() - began) / 1000;
  rmSync(cwd, { recursive: true });
  assert.equal(result.status, status, result.stdout + result.stderr);
  console.log(
    `  ${title.padEnd(40)}${seconds.toFixed(1).padStart(6)} s${(Number(/peak (\d+)/.exec(result.stderr)[1]) / 1024).toFixed(0).padStart(6)} MB`,
  );
}

export const benchmarks = {
  tools() {
    console.log("\nThe command");
    const page = pageOf(20_000);
    for (const count of [1000, 10_000])
      measure(
        `build, ${count} pages of 20 kB`,
        Object.fromEntries(
          Array.from({ length: count }, (_, index) => [`${index % 50}/${index}.html`, page]),
        ),
        "build .",
      );
    for (const line of ["check a.html", "build .", "inline a.html -o b.html"])
      measure(`${line.split(" ")[0]}, one page of 10 MB`, { "a.html": pageOf(10_000_000) }, line);
    measure(
      "check, refusing 2,000,001 elements",
      { "a.html": "<p>".repeat(2_000_001) },
      "check a.html",
      1,
    );
  },
};
