import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { findExample } from "../../site/_config/examples.ts";
import { writeFiles } from "../cli/support.ts";
import { isBound } from "../support/bound.ts";
import { root } from "../support/paths.ts";
import { autoScript, chromiumOnly, expect, stylesheet, test } from "../support/test.ts";

const examples = [
  "elements-controls",
  "elements-callouts",
  "timeline-statuses",
  "reel-deck",
  "scroll-safe-settings",
]
  .map((name) => findExample(name).markup)
  .join("");
const body = `${examples}<div data-theme="dark" dir="rtl">${examples}<div data-theme="light">${findExample("elements-buttons").markup}</div></div>`;

/** Each writes out/main.js and out/main.css, with its own defaults for all else. */
const bundlers = {
  Vite: (folder: string) =>
    vite({
      root: folder,
      configFile: false,
      logLevel: "error",
      base: "./",
      build: {
        outDir: "out",
        assetsDir: "",
        rolldownOptions: {
          input: join(folder, "main.js"),
          output: { entryFileNames: "[name].js", assetFileNames: "[name][extname]" },
        },
      },
    }),
  esbuild: (folder: string) =>
    esbuild({
      entryPoints: [join(folder, "main.js")],
      outdir: join(folder, "out"),
      bundle: true,
      minify: true,
      splitting: true,
      format: "esm",
    }),
};

for (const [bundler, build] of Object.entries(bundlers)) {
  for (const sheet of ["plainweave", "layouts"]) {
    test(
      `${sheet}.css through ${bundler} draws what the plain link does`,
      chromiumOnly,
      async ({ open, tab, server }) => {
        const folder = test.info().outputPath();
        writeFiles(folder, {
          "main.js": `import "plainweave/${sheet}.css"; import "plainweave/auto";`,
          "package.json": "{}",
        });
        mkdirSync(join(folder, "node_modules"));
        symlinkSync(root, join(folder, "node_modules/plainweave"), "junction");
        await build(folder);
        for (const file of readdirSync(join(folder, "out")))
          server.file(`/out/${file}`, readFileSync(join(folder, "out", file)));

        async function draw(head: string) {
          await open(body, { head, height: 5000, style: "html { color-scheme: light dark }" });
          await expect.poll(() => isBound(tab)).toBe(true);
          await tab.evaluate(() => frames(4));
          return tab.screenshot({ animations: "disabled" });
        }
        for (const colorScheme of ["light", "dark"] as const) {
          await tab.emulateMedia({ colorScheme });
          const plain = await draw(stylesheet(sheet) + autoScript);
          expect(
            (
              await draw(
                '<link rel="stylesheet" href="/out/main.css"><script type="module" src="/out/main.js"></script>',
              )
            ).equals(plain),
            colorScheme,
          ).toBe(true);
        }
      },
    );
  }
}
