import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { commandIn, snapshotOf } from "../cli/support.ts";
import { fromRoot } from "../support/paths.ts";
import { looks, pageOf, typefacesOf } from "./support.ts";

const at = (path: string) => test.info().outputPath(path);
const read = (path: string) => readFileSync(at(path), "utf8");
const ourFonts = readFileSync(fromRoot("dist/fonts.css"), "utf8");

/** Our files that end so, without their hashes and endings. */
const published = (ending: string, site = "site") =>
  readdirSync(at(`${site}/plainweave`))
    .filter((name) => name.endsWith(ending))
    .map((name) => name.replace(/\..*/, ""))
    .toSorted();

const linksFonts = (page: string) =>
  /href="plainweave\/fonts\.\w{8}\.css"/.test(read(`site/${page}`));

/** Builds the files as a site in place, and sees that a second run changes nothing. */
function built(files: Record<string, string>, flags = "") {
  const inSite = Object.entries(files).map(([name, text]) => [`site/${name}`, text]);
  const run = commandIn(at(""), Object.fromEntries(inSite));
  const first = run(`build site ${flags}`);
  expect(first).toMatchObject({ status: 0, stdout: expect.stringContaining(" 0 problems") });
  expect(first.stdout).not.toContain("warning");
  const before = snapshotOf(at("site"));
  expect(run(`build site ${flags}`).stdout).toContain("Changed 0 files");
  expect(snapshotOf(at("site"))).toEqual(before);
  return run;
}

for (const look of looks)
  test(`${look} brings its own typefaces and their licences, to the pages that have it`, () => {
    built({ "a.html": pageOf(look, "<p>Text"), "b.html": pageOf("", "<p>Привет") });
    expect(published(".woff2")).toEqual(typefacesOf[look].map((name) => `${name}-latin-normal`));
    expect(published(".txt")).toEqual(typefacesOf[look].map((name) => `${name}-LICENSE`));
    expect([linksFonts("a.html"), linksFonts("b.html")]).toEqual([true, false]);
  });

const inter = (...subsets: string[]) => subsets.map((subset) => `inter-${subset}-normal`);
const list = (src: string) =>
  `<ul data-src="${src}"><template><li data-field-html="name"></li></template></ul>`;

const cases: Record<string, [files: Record<string, string>, fonts: string[], flags?: string]> = {
  "no look": [{ "a.html": pageOf("", "<p><em>a</em>") }, []],
  "a look with no typeface": [{ "a.html": pageOf("compact", "<p>a") }, []],
  "--no-fonts": [{ "a.html": pageOf("report", "<p>a") }, [], "--no-fonts"],
  "a look on a part": [
    { "a.html": pageOf("", '<div data-look="soft REPORT">a</div>') },
    inter("latin"),
  ],
  "Polish, and Greek in a reference": [
    { "a.html": pageOf("report", "<p>Łódź &Omega;") },
    inter("greek", "latin-ext", "latin"),
  ],
  "data that is drawn in the browser": [
    { "a.html": pageOf("report", list("a.json")), "a.json": '[{"name":"\\u0416"}]' },
    inter("cyrillic", "latin"),
  ],
  "a date in Polish": [
    {
      "a.html": pageOf(
        "report",
        '<time datetime="2026-03-01" data-format="relative">a</time>',
        "",
        "pl",
      ),
    },
    inter("latin-ext", "latin"),
  ],
  "italics in the markup": [
    { "a.html": pageOf("editorial", "<p><cite>a</cite>") },
    ["libre-franklin-latin-normal", "newsreader-latin-italic", "newsreader-latin-normal"],
  ],
  "italics from the look": [
    { "a.html": pageOf("editorial", "<blockquote>a</blockquote>") },
    ["libre-franklin-latin-normal", "newsreader-latin-italic", "newsreader-latin-normal"],
  ],
  "a look that --keep names": [{ "a.html": pageOf("", "<p>a") }, inter("latin"), "--keep report"],
  "a look that a script sets": [
    {
      "a.html": pageOf("", '<script src="a.js"></script>'),
      "a.js": 'console.log(1); document.body.dataset.look = "report"',
    },
    inter("latin-ext", "latin"),
  ],
  "a look that a picker offers": [
    {
      "a.html": pageOf(
        "",
        '<select aria-label="Look" onchange="document.body.dataset.look = this.value"><option>soft<option>report</select>',
      ),
    },
    inter("latin-ext", "latin"),
  ],
  "a script that only has the words": [
    { "a.html": pageOf("", '<script>console.log("report", "bold")</script>') },
    [],
  ],
  "a look in a fragment": [
    { "a.html": pageOf("", "<p>a"), "part.html": '<div data-look="report">a</div>' },
    inter("latin"),
  ],
  "a link to ours, and a look of the author's": [
    {
      "a.html": pageOf(
        "",
        "<p>a",
        '<link rel="stylesheet" href="fonts.css"><link rel="stylesheet" href="css/a.css">',
      ),
      "fonts.css": ourFonts,
      "css/a.css": '@import "b.css";',
      "css/b.css": ':root { --pw-font: "Inter Variable" }',
    },
    inter("latin"),
  ],
};

for (const [name, [files, fonts, flags]] of Object.entries(cases))
  test(`the files for ${name}`, () => {
    built(files, flags);
    expect(published(".woff2")).toEqual(fonts);
    expect(linksFonts("a.html")).toBe(fonts.length > 0);
    expect(read("site/a.html").match(/fonts\./g) ?? []).toHaveLength(Math.min(fonts.length, 1));
  });

test("an author's own fonts.css, and ours from another host, are left alone", () => {
  const own = '<link rel="stylesheet" href="plainweave-notes/fonts.css">';
  const remote = '<link rel="stylesheet" href="https://cdn.example/plainweave@0.3/dist/fonts.css">';
  built({
    "own.html": pageOf("report", "<p>a", own),
    "plainweave-notes/fonts.css": "@font-face { font-family: Mine; src: local(Arial) }",
    "remote.html": pageOf("report", "<p>a", remote),
  });
  expect(read("site/own.html")).toContain(own);
  expect(read("site/remote.html")).toContain(remote);
  expect([linksFonts("own.html"), linksFonts("remote.html")]).toEqual([true, false]);
});

test("files go when no page uses them, and an author's link outlasts --no-fonts", () => {
  const run = built({
    "a.html": pageOf("report", "<p>a", '<link rel="stylesheet" href="fonts.css">'),
  });
  writeFileSync(at("site/a.html"), read("site/a.html").replace('"report"', '"friendly"'));
  run("build site");
  expect([published(".woff2"), published(".txt")]).toEqual([
    ["nunito-latin-normal"],
    ["nunito-LICENSE"],
  ]);
  const finished = snapshotOf(at("site"));
  run("build site --no-fonts");
  expect([published(".woff2"), published(".txt")]).toEqual([[], []]);
  run("build site");
  expect(snapshotOf(at("site"))).toEqual(finished);
});

test("the Eleventy plugin brings the typefaces, unless it is told not to", async () => {
  const { default: Eleventy } = await import("@11ty/eleventy");
  const { default: plainweave } = await import(fromRoot("dist/eleventy.js"));
  commandIn(at(""), { "src/index.html": pageOf("report", "<p>a") });
  for (const fonts of [undefined, false]) {
    const config = (eleventy) => {
      eleventy.setUseGitIgnore(false);
      eleventy.addPlugin(plainweave, { fonts });
    };
    await new Eleventy(at("src"), at(`${fonts}`), {
      config,
      configPath: false,
      quietMode: true,
    }).write();
  }
  expect([published(".woff2", "undefined"), published(".woff2", "false")]).toEqual([
    inter("latin"),
    [],
  ]);
});

test("check warns of our fonts.css without its files, and of nothing else about it", () => {
  const page = (href: string) => pageOf("report", "<p>a", `<link rel="stylesheet" href="${href}">`);
  const run = commandIn(at(""), {
    "parted.html": page("parted/fonts.css"),
    "parted/fonts.css": ourFonts,
    "pruned.html": page("pruned/fonts.css"),
    "pruned/fonts.css": ourFonts,
    "pruned/fonts/inter/latin-normal.woff2": "",
    "own.html": page("own/fonts.css"),
    "own/fonts.css": "@font-face { font-family: Mine; src: url(fonts/mine.woff2) }",
  });
  expect(JSON.parse(run("check --json").stdout)).toMatchObject([
    {
      file: "parted.html",
      isWarning: true,
      message: expect.stringContaining("Copy the folder fonts/"),
    },
  ]);
});
