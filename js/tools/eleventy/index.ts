import { build } from "../build/index.ts";
import { isFolder } from "../files/paths.ts";
import { describe, isClean, tally } from "../check/report.ts";
import { wrapPage, type FrontMatter } from "./layout.ts";
import { amendMarkdown } from "./markdown.ts";

/** Each part is on, unless it is `false`. */
export interface PluginOptions {
  /** A page around Markdown that has no layout. */
  layout?: boolean;
  footnotes?: boolean;
  alerts?: boolean;
  tasks?: boolean;
  anchors?: boolean;
  contents?: boolean;
  highlight?: boolean;
  /** What `plainweave build` does. */
  build?: boolean;
  /** The typefaces of the site's looks. */
  fonts?: boolean;
  /** Patterns, elements, attributes or looks that your scripts add later, or "all". */
  keep?: string[];
  /** Folders of the output whose pages are left as they are. */
  skip?: string[];
}

/** The part of Eleventy's configuration API that the plugin uses. Eleventy ships no types for it. */
interface Eleventy {
  pathPrefix?: string;
  amendLibrary(name: string, amend: (library: never) => void): unknown;
  addPreprocessor(
    name: string,
    extensions: string,
    run: (data: FrontMatter & { layout?: unknown; page: { inputPath: string } }) => undefined,
  ): unknown;
  addTransform(
    name: string,
    run: (this: { page: { inputPath: string; outputPath: unknown } }, content: string) => string,
  ): unknown;
  setServerOptions(options: object): unknown;
  on(
    event: string,
    listener: (details: {
      directories: { output: string };
      runMode: string;
      outputMode: string;
    }) => void,
  ): unknown;
}

function addLayout(eleventy: Eleventy): void {
  const bare = new Map<string, FrontMatter>();
  eleventy.addPreprocessor("plainweave", "md", ({ layout, title, description, lang, page }) => {
    if (layout === undefined) bare.set(page.inputPath, { title, description, lang });
    else bare.delete(page.inputPath);
  });
  eleventy.addTransform("plainweave", function (content) {
    const frontMatter = bare.get(this.page.inputPath);
    const isHtml =
      typeof this.page.outputPath === "string" && this.page.outputPath.endsWith(".html");
    return frontMatter && isHtml && !/<html\b|<!doctype/i.test(content.slice(0, 500))
      ? wrapPage(content, frontMatter)
      : content;
  });
}

function addBuild(eleventy: Eleventy, { keep, skip, fonts }: PluginOptions): void {
  // The server would patch an open page from its text as it was before the build.
  eleventy.setServerOptions({ domDiff: false });
  eleventy.on("eleventy.after", ({ directories, runMode, outputMode }) => {
    if (outputMode !== "fs" || !isFolder(directories.output)) return;
    const prefix = `/${eleventy.pathPrefix ?? ""}/`.replaceAll(/\/+/g, "/");
    const { problems, pages } = build(directories.output, {
      keep,
      skip,
      fonts,
      // Eleventy made these files, and a copy is read-only if its source was.
      force: true,
      base: prefix === "/" ? undefined : prefix,
    });
    if (problems[0])
      console.warn(
        [...problems.map(describe), `[plainweave] ${tally(problems, pages)}`].join("\n"),
      );
    if (runMode === "build" && !isClean(problems))
      throw new Error("Plainweave found mistakes in the pages above.");
  });
}

export default function plainweave(eleventy: Eleventy, options: PluginOptions = {}): void {
  const {
    layout = true,
    footnotes = true,
    alerts = true,
    tasks = true,
    anchors = true,
    contents = true,
    highlight = true,
    build: builds = true,
  } = options;
  eleventy.amendLibrary("md", (md) =>
    amendMarkdown(md, { footnotes, alerts, tasks, anchors, contents, highlight }),
  );
  if (layout) addLayout(eleventy);
  if (builds) addBuild(eleventy, options);
}
