import { mkdirSync, readdirSync, readFileSync, symlinkSync, unlinkSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { commandIn } from "./support.ts";

const page = (body: string, head = "") =>
  `<!DOCTYPE html>\n<html lang="en">\n<head>\n<title>A</title>${head}\n</head>\n<body>${body}</body></html>`;
const here = (path: string) => test.info().outputPath(path);
const read = (path: string, encoding: BufferEncoding = "utf8") =>
  readFileSync(here(path), encoding);
const withoutOurs = (html: string) =>
  html.replaceAll(/\r?\n<(link|script)[^>]* data-plainweave>(<\/script>)?/g, "");
const loaded = (path: string) =>
  [...read(path).matchAll(/(?:src|href)="([./\w]*plainweave\/[\w-]+)\.[\da-f]{8}/g)].map(
    ([, name]) => name,
  );

test("each page gets what it needs and no more, and a second run changes nothing", () => {
  const run = commandIn(here(""), {
    "site/index.html": page(
      '<table><tr><td><data value="1234.5" data-format="currency" data-currency="EUR"></data></table><time data-format="date">2031-05-04</time>',
    ),
    "site/a/b/reel.html": page('<div data-layout="reel" data-loop><p>a</p></div>'),
    "site/own.html": page(
      "<p>a</p>",
      '\n<link rel=stylesheet href=plainweave.css media=screen>\n<script type="module" src="auto.js"></script>',
    ),
    "site/part.html": "<p>A fragment</p>",
  });
  expect(run("build site")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("0 problems in 4 files"),
  });
  expect(loaded("site/index.html")).toEqual(["plainweave/plainweave"]);
  expect(read("site/index.html")).toMatch(
    />&#8364;1,234.50<.*<time datetime="2031-05-04" data-format="date">May 4, 2031</,
  );
  expect(loaded("site/a/b/reel.html")).toEqual(
    expect.arrayContaining(
      ["plainweave", "auto", "auto-core", "auto-reel", "auto-reel-loop"].map(
        (name) => `../../plainweave/${name}`,
      ),
    ),
  );
  expect(read("site/own.html")).toMatch(
    /<link rel=stylesheet href=plainweave\/plainweave\.\w+\.css media=screen>\n<\/head>/,
  );
  expect(read("site/part.html")).toBe("<p>A fragment</p>");
  expect(readdirSync(here("site/plainweave")).join()).not.toMatch(/effects|card-list|csv|lightbox/);
  expect(run("build site").stdout).toBe("Changed 0 files. 0 problems in 4 files.\n");
});

test("the rest of a page stays byte for byte, in any encoding", () => {
  const body = "<p>Café\r\n<data value=5 data-format=currency data-currency=EUR></data>";
  const pages = {
    "latin.html": Buffer.from(page(body, "<meta charset=windows-1252>"), "latin1"),
    "wide.html": Buffer.from(`\uFEFF${page(body)}`, "utf16le"),
    "marked.html": Buffer.from(`\uFEFF${page(`😀${body}`)}`),
    "broken.html": Buffer.from(page(`\xff\xe2${body}`, "<meta charset=utf-8>"), "latin1"),
    "japanese.html": Buffer.from(
      page(`\x89\xd4${body.replace("é", "e")}`, "<meta charset=shift_jis>"),
      "latin1",
    ),
  };
  expect(commandIn(here("site"), pages)("build . -o ../out").status).toBe(0);
  for (const [name, bytes] of Object.entries(pages)) {
    const encoding = name === "wide.html" ? "utf16le" : "latin1";
    expect(
      withoutOurs(read(`out/${name}`, encoding)).replace(/(?<=EUR>)[^<]+5\.00/, ""),
      name,
    ).toBe(bytes.toString(encoding));
    expect(readFileSync(here(`site/${name}`))).toEqual(bytes);
  }
  expect(read("out/latin.html")).toContain("&#8364;5.00");
});

test("rows are rendered from local data, as text", () => {
  const list =
    '<ul data-src="/repo/a.csv"><template><li><a data-field="name" data-field-attr="href: {name}.html, title: name"></a><b data-field-if="new">New</b></li></template><li>Wait</li></ul>';
  const run = commandIn(here("site"), {
    "docs/index.html": page(list),
    "a.csv": 'Name,New\n"<script>""&",FALSE\nMug,TRUE',
  });
  expect(run("build . --base repo").status).toBe(0);
  const rows = /.*<\/template>(.*)<\/ul>/s.exec(read("site/docs/index.html"))[1];
  expect(rows.replaceAll(/<([^">]|"[^"]*")*>/g, "|")).toBe('||&lt;script>"&amp;||||Mug||New||');
  expect(rows).toContain('title="&lt;script>&quot;&amp;"');
  expect(loaded("site/docs/index.html")).toContain("/repo/plainweave/auto-card-list");
  expect(run("build . --base /repo/").stdout).toContain("Changed 0 files");
});

test("a page that can't be read is named and left, and nothing is written outside the output", () => {
  const deep = "<div>".repeat(600);
  const run = commandIn(here(""), {
    "site/bad.html": deep,
    "site/good.html": page(""),
    "site/sub/in.html": page(""),
    "site/a.png": "png",
    "elsewhere/keep": "",
  });
  mkdirSync(here("out"));
  symlinkSync(here("elsewhere"), here("out/sub"), "junction");
  expect(run("build site -o out --force")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/in\.html.*leads out/),
  });
  expect(readdirSync(here("out"))).toEqual(["sub"]);
  unlinkSync(here("out/sub"));
  expect(run("build site -o out")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/bad\.html.*512 deep/),
  });
  expect([
    read("out/bad.html"),
    read("out/a.png"),
    loaded("out/good.html").length,
    readdirSync(here("elsewhere")),
  ]).toEqual([deep, "png", 1, ["keep"]]);
});

test("--keep holds what scripts add later, and old files go", () => {
  const run = commandIn(here("site"), {
    "index.html": page("<p>a</p>"),
    "plainweave/mine.css": "",
  });
  const sheet = () =>
    readdirSync(here("site/plainweave"))
      .filter((name) => name.startsWith("plainweave."))
      .map((name) => read(`site/plainweave/${name}`))
      .join();
  run("build .");
  expect(sheet()).not.toMatch(/data-layout~=reel|::backdrop/);
  run("build . --keep reel dialog");
  expect(sheet()).toMatch(/::backdrop[^]*data-layout~=reel/);
  expect([loaded("site/index.html"), readdirSync(here("site/plainweave")).join()]).toEqual([
    ["plainweave/plainweave", "plainweave/auto"],
    expect.stringContaining("auto-reel-effects"),
  ]);
  run("build .");
  expect(readdirSync(here("site/plainweave")).toSorted().join()).toMatch(
    /^mine\.css,plainweave\.\w+\.css,written\.json$/,
  );
});

test("a built page passes the checker, and a problem has the line that it has in the built page", () => {
  const run = commandIn(here("site"), {
    "a.html": page('<time data-format="date">2031-05-04</time>'),
    "b.html": '<title>B</title>\n<img src="gone.png" alt="">',
  });
  const [problem] = run("build .").stdout.split("\n");
  expect([problem, loaded("site/b.html")]).toEqual([
    expect.stringMatching(/^b\.html:3:6: warning/),
    ["plainweave/plainweave"],
  ]);
  expect(run("check .").stdout).toBe(`${problem}\n0 problems and 1 warning in 2 files.\n`);
});

test("missing data at a path from the root is named, and so is a control's misspelt field", () => {
  const list = (source: string) =>
    `<ul id="l" data-src="${source}"><template><li data-field="Name"></li></template></ul>`;
  const controls =
    '<input data-filter="l" data-by="Nmae"><select data-sort="l"><option value="">-<option value="-Prcie">a<option value="name">b</select>';
  const { stdout } = commandIn(here("site"), {
    "a.html": page(list("/gone.json")),
    "b.html": page(list("/api/items")),
    "c.html": page(controls + list("a.csv")),
    "a.csv": "Name,Price\nMug,1",
  })("build .");
  expect(stdout.match(/(?<=warning: ).*/g)).toEqual([
    'There is no file "/gone.json".',
    'No item has "Nmae". Write "Name".',
    'No item has "Prcie". Write "Price".',
  ]);
});

test("a slip in the command is named, and nothing is written", () => {
  const run = commandIn(here(""), {
    "site/a.html": page(""),
    "site/b.txt": "new",
    "b.txt": "old",
    "empty/a.txt": "",
  });
  const slips = {
    "build site --keep reeel": 'Write "reel"',
    "build site -o b.txt": "is a file",
    "build site -o .": "holds the site",
    "build empty": "no .html file",
    "check --fxi": "Write --fix",
    "inline a.md": "is Markdown",
  };
  for (const [line, message] of Object.entries(slips))
    expect(run(line).stderr, line).toContain(message);
  expect([read("site/a.html"), read("b.txt")]).toEqual([page(""), "old"]);
});
