// Finishes a generator's output. Each page is read once to plan it and once to write it, so that only
// one is in memory at a time.

import { sep } from "node:path";
import { unreadable, type Found } from "../check/report.ts";
import { checkPage } from "../check/run.ts";
import { digestOf } from "../files/content.ts";
import { showProgress } from "../files/progress.ts";
import { readLimited } from "../files/read.ts";
import { filesOf } from "../files/site.ts";
import { writeFiles, type Change, type WriteFlags } from "../files/write.ts";
import { useInKept, type Use } from "../fonts/use.ts";
import { checkSize, decodeHtml } from "../html/decode.ts";
import type { ReadFile } from "../html/lookup.ts";
import { parsePage } from "../html/parse.ts";
import type { Edit } from "../html/source.ts";
import { splice } from "../html/splice.ts";
import type { Page } from "../html/tree.ts";
import { againstBase } from "../html/urls.ts";
import { sourceOf } from "../markup/list-data.ts";
import { everyNeedOf } from "../markup/needs.ts";
import { ourFile } from "../markup/our-files.ts";
import { drawLists } from "../prerender/lists.ts";
import { assetFolder, createAssets, type Assets } from "./assets.ts";
import { fontsOf, fontsOfScript, publishFonts, publishNoFonts, type PageFonts } from "./fonts.ts";
import { linkEdits, needsScript, sheetsOf } from "./links.ts";
import { checkKept } from "./needs.ts";
import { wishesFor, type Result } from "./output.ts";
import { planPage, type Plan } from "./plan.ts";
import { checkFolders, listSources, type SourceFile } from "./sources.ts";
import { createStyles, type Styles } from "./styles.ts";
import { widthEdits } from "./width.ts";

export interface BuildOptions extends WriteFlags {
  /** Without it, the folder is finished in place. */
  output?: string | undefined;
  /** The path under which the site is served, with a slash at each end. */
  base?: string | undefined;
  /** Patterns, elements or attributes that the author's scripts add later, or "all". */
  keep?: string[] | undefined;
  /** Folders in the site whose pages are left as they are. */
  skip?: string[] | undefined;
  /** Whether to bring the typefaces of the site's looks. It does unless this is false. */
  fonts?: boolean | undefined;
}

export interface BuildResult {
  problems: Found[];
  pages: number;
  changes: Change[];
}

interface Studied {
  source: SourceFile;
  /** Of the bytes that the edits are for. */
  digest: string;
  /** These come first. The plan is for the page that they give. */
  rowEdits: Edit[];
  plan: Plan;
  fonts: PageFonts;
}

type Around = ReturnType<typeof filesOf>;

const isOurFont = (url: string): boolean => /fonts\/[\w-]+\/[\w-]+-normal\.woff2$/.test(url);

function problemsIn(file: string, page: Page, around: Around): Found[] {
  const { read, find } = around(file);
  // The build brings our files and scripts itself, so a page can't lack them.
  const isOurs = (url: string): boolean =>
    Boolean(ourFile(url, read)) || isOurFont(url) || url.includes(`${assetFolder}/`);
  return checkPage(page, { warnings: true, read, find: (url) => isOurs(url) || find(url) })
    .filter(({ rule, fix }) => rule !== "script" || fix)
    .map((problem) => ({ file, ...problem }));
}

/** The page with the rows of its lists, and the edits that put them there. */
function withRows(bytes: Buffer, page: Page, read: ReadFile): { page: Page; edits: Edit[] } {
  const resolve = againstBase(page);
  const drawn = drawLists(page, (list) => sourceOf(list, page, (url) => read(resolve(url))));
  if (drawn.edits.length === 0) return drawn;
  // In some encodings, new letters become character references, which moves the offsets.
  const text = decodeHtml(splice(bytes, drawn.edits));
  return text === drawn.page.text ? drawn : { page: parsePage(text), edits: drawn.edits };
}

function study(source: SourceFile, around: Around, styles: Styles): [Studied, Found[]] {
  const bytes = readLimited(source.file);
  const written = parsePage(decodeHtml(bytes));
  const problems = problemsIn(source.file, written, around);
  const { read } = around(source.file);
  const { page, edits: rowEdits } = withRows(bytes, written, read);
  const plan = planPage(page, read);
  const fonts = fontsOf(page, plan, read);
  styles.addPage(page);
  // A copy, because a slice of the page's text would keep all of it in memory.
  return structuredClone([{ source, digest: digestOf(bytes), rowEdits, plan, fonts }, problems]);
}

function publishAssets(plans: Plan[], styles: Styles, keep: string[]): Assets {
  const kept = keep.flatMap(everyNeedOf);
  for (const plan of plans)
    if (needsScript(plan, kept)) plan.done.forEach((name) => plan.needs.add(name));
  const needs = new Set([...kept, ...plans.flatMap((plan) => [...plan.needs])]);
  const assets = createAssets(needs);
  for (const name of new Set(plans.flatMap(sheetsOf)))
    assets.publish(name, styles.cut(name, needs, keep));
  return assets;
}

/** A page that may be served at any depth can't have a relative link. */
function assetUrlFor({ source, plan }: Studied, base: string | undefined): string {
  const isAnywhere = plan.hasBase || source.hasManyDepths || source.path === "404.html";
  const toRoot = isAnywhere ? "/" : "../".repeat(source.path.split(sep).length - 1);
  return `${base ?? toRoot}${assetFolder}/`;
}

function finish({ source, digest, rowEdits, plan }: Studied, links: Edit[]): Buffer {
  const bytes = readLimited(source.file);
  if (digestOf(bytes) !== digest) throw new Error("It changed during the build. Run it again.");
  const finished = splice(splice(bytes, rowEdits), [...plan.edits, ...links]);
  checkSize(finished.length);
  return finished;
}

function resultOf(
  sources: SourceFile[],
  studied: Studied[],
  styles: Styles,
  scripts: Use[],
  { keep = [], base, fonts = true }: BuildOptions,
): Result {
  const plans = studied.map(({ plan }) => plan);
  const assets = publishAssets(plans, styles, keep);
  if (fonts) publishFonts(assets, studied, [...scripts, useInKept(keep)]);
  else publishNoFonts(assets, studied);
  const kept = keep.flatMap(everyNeedOf);
  const pages: Result["pages"] = new Map();
  const marksWidths =
    plans.some(({ width }) => width.hasWideLayout) && !styles.mayGainLayouts(keep);
  for (const page of studied) {
    const hasWholeSheet = sheetsOf(page.plan).includes("plainweave.css");
    const links = [
      ...linkEdits(page.plan, kept, assets, assetUrlFor(page, base)),
      ...widthEdits(page.plan.width, marksWidths && hasWholeSheet),
    ];
    const hasLinks = sheetsOf(page.plan).length > 0;
    pages.set(page.source.path, { content: () => finish(page, links), hasLinks });
  }
  return { sources, pages, assets: [...assets.published.values()] };
}

/** A page that can't be read is among the problems. If a file can't be written, it throws, and none is. */
export function build(folder: string, options: BuildOptions = {}): BuildResult {
  const { base, keep = [], skip = [], dryRun, force } = options;
  const folders = checkFolders(folder, options.output);
  keep.forEach(checkKept);
  const problems = new Map<string, Found[]>();
  const warn = (file: string, error: unknown): void =>
    void problems.set(file, [{ ...unreadable(file, error), isWarning: true }]);
  const note = (file: string, message: string): void => warn(file, new Error(message));
  const sources = listSources(folders, skip, note);
  const pages = sources.filter(({ isToFinish }) => isToFinish);
  if (pages.length === 0) return { problems: [...problems.values()].flat(), pages: 0, changes: [] };

  const around = filesOf({ root: folder, base, isClosed: true });
  const styles = createStyles();
  const studied: Studied[] = [];
  for (const [done, source] of pages.entries()) {
    showProgress("Reading", done, pages.length);
    try {
      const [page, found] = study(source, around, styles);
      studied.push(page);
      problems.set(source.file, found);
    } catch (error) {
      problems.set(source.file, [unreadable(source.file, error)]);
    }
  }
  showProgress("Reading", pages.length, pages.length);
  const scripts: Use[] = [];
  for (const { file } of sources.filter(({ path }) => /\.m?js$/i.test(path))) {
    try {
      styles.addScript(file);
      scripts.push(...fontsOfScript(file));
    } catch (error) {
      warn(file, error);
    }
  }

  const wishes = wishesFor(
    folders,
    resultOf(sources, studied, styles, scripts, options),
    note,
    force,
  );
  const changes = writeFiles(wishes, { root: folders.output, dryRun, force });
  // The lines of a page that was changed in place have moved.
  for (const { path } of folders.isInPlace && !dryRun ? changes : []) {
    if (!problems.get(path)?.length) continue;
    problems.set(path, problemsIn(path, parsePage(decodeHtml(readLimited(path))), around));
  }
  return { problems: [...problems.values()].flat(), pages: pages.length, changes };
}
