import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { build } from "rolldown";
import { featureSheets } from "../../js/bundle/browser.ts";
import plainweave from "../../js/tools/eleventy/index.ts";
import { findExamples } from "./examples.ts";
import { finishSite } from "./finish.ts";
import { allRecipes, gallery } from "./gallery.ts";
import { accentOptions, lookOptions, lookTexts, sampleInEachLook, sixLooks } from "./looks.ts";
import { polish } from "./polish.ts";
import { reference } from "./reference.ts";
import { demo, live, markup, wholePage } from "./shortcodes.ts";

/** The part of Eleventy's configuration API that the site uses. Eleventy ships no types for it. */
interface Eleventy {
  addGlobalData(name: string, value: unknown): void;
  addPassthroughCopy(paths: string | Record<string, string>): void;
  addPlugin(plugin: unknown, options: object): void;
  addShortcode(name: string, render: (...parameters: never[]) => string): void;
  addTransform(
    name: string,
    transform: (this: { page: { url: string; outputPath: string } }, html: string) => string,
  ): void;
  addWatchTarget(path: string): void;
  on(event: string, listener: () => unknown): void;
  watchIgnores: Set<string>;
}

const scripts = ["site", "search", "playground"].map((name) => `./site/assets/${name}.ts`);

export function configure(eleventy: Eleventy): void {
  // Before the plugin, which checks the links to what this writes.
  eleventy.on("eleventy.after", finishSite);
  // The demos link the whole files, as a reader's own page would. Search and the playground make their rows as they run.
  eleventy.addPlugin(plainweave, { skip: ["demos", "dist", "downloads"], keep: ["card-list"] });
  eleventy.addGlobalData("layout", "page.njk");
  eleventy.addGlobalData("examples", () => [...findExamples(), ...sampleInEachLook()]);
  eleventy.addGlobalData("recipes", allRecipes);

  eleventy.addShortcode("example", demo);
  eleventy.addShortcode("live", live);
  eleventy.addShortcode("markup", markup);
  eleventy.addShortcode("wholePage", wholePage);
  eleventy.addShortcode("gallery", gallery);
  eleventy.addShortcode("reference", reference);
  eleventy.addShortcode("sixLooks", sixLooks);
  eleventy.addShortcode("lookOptions", lookOptions);
  eleventy.addShortcode("accentOptions", accentOptions);
  for (const [name, text] of Object.entries(lookTexts)) eleventy.addShortcode(name, () => text);
  eleventy.addTransform("polish", function (html) {
    return this.page.outputPath.endsWith(".html") ? polish(html, this.page.url) : html;
  });

  eleventy.addPassthroughCopy({ dist: "dist" });
  for (const path of ["site/assets/*.{css,svg}", "site/demos/images", "site/demos/data"])
    eleventy.addPassthroughCopy(path);
  for (const path of ["css/", "js/", "site/"]) eleventy.addWatchTarget(path);
  // Each build writes dist/, which must not start another build.
  eleventy.watchIgnores.add("dist/**");

  if (process.env.ELEVENTY_RUN_MODE === "build") rmSync("_site", { recursive: true, force: true });
  eleventy.on("eleventy.before", () => {
    execSync("npm run --silent build:dist", { stdio: "inherit" });
    return build({
      input: scripts,
      plugins: [featureSheets],
      output: { dir: "_site/assets", minify: true },
    });
  });
}
