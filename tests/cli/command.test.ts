import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../support/paths.ts";
import { commandIn } from "./support.ts";

const wrong = '\n <p data-layout="stak">';
const list = (src: string) =>
  `<ul data-src="${src}"><template><li data-field="."></li></template></ul>`;

test("check reads folders, files and standard input, and one bad file stops no other", () => {
  const run = commandIn(test.info().outputPath(), {
    "a/big.html": Buffer.alloc(32 * 1024 * 1024 + 1, " "),
    "a/list.HTM":
      list("gone.json") + list("my%20data.json?v=1") + list("/api") + `\n${list("deep.json")}`,
    "a/deep.json": '{"data": {"orders": []}}',
    "a/my data.json": "[]",
    "a/node_modules/skipped.html": wrong,
    "b.txt": wrong,
  });
  const { status, stdout } = run("check a nowhere.html b.txt");
  expect(stdout.replaceAll("\\", "/").split("\n")).toEqual([
    "a/big.html:1:1: The file is over 32 MB. Split it.",
    'a/list.HTM:1:5: There is no file "gone.json". Its path starts from the page\'s folder.',
    expect.stringMatching(/^a.list.HTM:2:5: "deep.json" can't be read.*data-path/),
    "nowhere.html:1:1: There is no such file or folder.",
    'b.txt:2:5: There is no layout "stak". Write "stack".',
    "5 problems in 4 files.",
    "",
  ]);
  expect(status).toBe(1);
  expect(JSON.parse(run("check - --json", wrong).stdout)).toEqual([
    {
      file: "-",
      line: 2,
      column: 5,
      message: expect.any(String),
      rule: "layout",
      fix: { start: 17, end: 23, text: '"stack"' },
    },
  ]);
});

test("the built site is clean, and misuse exits with 2", () => {
  const run = commandIn(fromRoot());
  expect(run("check _site")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^0 problems/),
  });
  expect(
    [
      "--help",
      "",
      "chek",
      "check --jsn",
      "check css",
      "inline",
      "inline a b",
      "inline a -o",
      "build",
      "init a b",
      "check - --fix",
    ].map((line) => run(line).status),
  ).toEqual([0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]);
});

test("inline puts in only what is needed, and a second run changes nothing", () => {
  const run = commandIn(test.info().outputPath(), { "a.json": "[1]" });
  const wholeSheet = readFileSync(fromRoot("dist/plainweave.css"), "utf8").split("/*#")[0].trim();
  const pages = {
    "<h1>Plain</h1>": [],
    "<title>Own</title><time data-format=date>2031</time>": ["time"],
    [`<HTML lang=de>\r\n<HEAD>\r\n<link rel=stylesheet href="dist/layouts.css?v=2">\r\n<script type=module src="dist/auto.js"></script>${list("a.json")}`]:
      ["card-list"],
    '<!doctype html>\n<meta charset="utf-8">\n<ul data-items="[]"><template><li data-layout="reel" data-field-html="a">':
      ["card-list-html", "reel", "scroller"],
    '<script src="plainweave.js"></script><script src="own.js"></script>': ["all"],
    "<!-- note --><body><slide-accept></slide-accept>": ["slide-accept"],
  };
  for (const [page, scripts] of Object.entries(pages)) {
    const { stdout } = run("inline -", page);
    expect(
      [...stdout.matchAll(/<script data-plainweave="(.*?)"/g)].map(([, name]) => name),
    ).toEqual(scripts);
    expect(stdout).toContain(
      `<style data-plainweave="${page.includes("layouts") ? "layouts" : "plainweave"}.css">@layer`,
    );
    expect(
      stdout.includes(wholeSheet),
      "Only a script of the author's keeps the whole sheet.",
    ).toBe(page.includes("own.js"));
    expect(stdout).not.toMatch(/<link|src="(dist|a)\b/);
    expect(stdout).toMatch(/^<!doctype html>/i);
    expect(run("inline -", stdout).stdout === stdout, page).toBe(true);
  }
});

test("the author's own auto.js and layouts.css are not taken for ours", () => {
  const page =
    '<link rel="stylesheet" href="layouts.css"><script src="auto.js"></script><script src="/vendor/auto.js"></script>';
  const run = commandIn(test.info().outputPath(), {
    "page.html": page,
    "layouts.css": "p {}",
    "auto.js": "",
  });
  const { stdout } = run("inline page.html");
  expect([
    stdout.includes("<style>p {}</style>"),
    stdout.includes('"/vendor/auto.js"'),
    stdout.includes('data-plainweave="plainweave.css"'),
    run("check").status,
  ]).toEqual([true, true, true, 0]);
});

test("inline leaves its input alone, and writes nothing when the data is bad", () => {
  const run = commandIn(test.info().outputPath(), {
    "page.html": '<img src="a.png" alt="">',
    "bad.html": list("cut.json"),
    "cut.json": "[1,",
  });
  expect(run("inline page.html")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("still needs a.png"),
  });
  expect(readFileSync(test.info().outputPath("page.html"), "utf8")).toBe(
    '<img src="a.png" alt="">',
  );
  expect(run("inline bad.html -o out.html")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cut\.json.*cut off/),
  });
  expect(existsSync(test.info().outputPath("out.html"))).toBe(false);
});

test("--fix changes only the bytes of each mistake", () => {
  const written = `<meta charset=windows-1252>\r\n<p>Caf\xe9</p><div DATA-LAYOUT = 'carousel' data-gap=large gap2=x>\r\n<ul layout="grid" data-cols="3"><li data-text="mutted"></ul></div><aside data-status="banana"></aside>
    <slide-accept data-layout-threshold="60"></slide-accept><script src="plainweave/auto.js"></script>`;
  const run = commandIn(test.info().outputPath(), {
    "a.html": Buffer.from(written, "latin1"),
    "plainweave/auto.js": "",
  });
  expect(run("check --fix")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Mended 7 mistakes. 1 problem in"),
  });
  const changes = [
    ["carousel", "reel"],
    ["=large", "=l"],
    [" layout=", " data-layout="],
    ["data-cols", "data-columns"],
    ["mutted", "muted"],
    ["data-layout-threshold", "data-threshold"],
    ["<script", '<script type="module"'],
  ];
  expect(readFileSync(test.info().outputPath("a.html"), "latin1")).toBe(
    changes.reduce((text, [from, to]) => text.replace(from, to), written),
  );
});

test("missing files and dead fragments are warnings, across a folder and under a base", () => {
  const run = commandIn(test.info().outputPath(), {
    "index.html":
      '<!DOCTYPE html><img src="gone.png" srcset="a.png 1x, lost.png 2x"><a href="#gone"></a><a href="#top"></a><a href="sub/#here"></a><a href="/sub/#nowhere"></a><a href="https://example.com/#a"></a>',
    "sub/index.html":
      '<!DOCTYPE html><link rel="stylesheet" href="style.css"><p id="here"><ul data-src="big.json"><template><li></li></template></ul>',
    "sub/based.html": `<!DOCTYPE html><base href="../"><img src="a.png">${list("a.json")}<script src="plainweave.js"></script>`,
    "sub/big.json": Buffer.alloc(35_000_000, " "),
    "a.png": "",
    "a.json": "[1]",
    "style.css": "",
    "plainweave.js": "",
  });
  const found = JSON.parse(run("check --json").stdout).filter(({ rule }) => rule !== "script");
  expect(
    found.map(({ isWarning, message }) => `${isWarning} ${/"(.*?)"/.exec(message)[1]}`),
  ).toEqual(
    ["gone.png", "lost.png", "gone", "/sub/", "style.css", "big.json"].map(
      (name) => `true ${name}`,
    ),
  );
  expect(run("inline sub/based.html")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("data-items='[1]'"),
  });
});

test("another system's classes get the markup to write, unless the page has CSS for them", () => {
  const run = commandIn(test.info().outputPath(), { "own.css": ".card {}" });
  const hints = (html: string) =>
    JSON.parse(run("check - --json", html).stdout).map(
      ({ isWarning, message }) => `${isWarning} ${message.split("Write ")[1]}`,
    );
  expect(hints('<div class="card"><span class="badge">')).toEqual([
    'true <article data-variant="outline">.',
    'true <mark data-variant="quiet">.',
  ]);
  expect([
    hints('<style>.card {}</style><div class="card">'),
    hints('<link rel="stylesheet" href="https://example.com/a.css"><div class="card">'),
  ]).toEqual([[], []]);
  expect(hints('<nav data-layout="breadcrumbs">')).toEqual([
    expect.stringContaining('"breadcrumb"'),
  ]);
});

test("a file with too many elements is refused before it is parsed", () => {
  const run = commandIn(
    test.info().outputPath(),
    { "a.html": "<p>".repeat(2_000_001) },
    { ...process.env, NODE_OPTIONS: "--max-old-space-size=100" },
  );
  for (const line of ["check a.html", "build .", "inline a.html"])
    expect(((result) => [result.status, result.stdout + result.stderr])(run(line))).toEqual([
      1,
      expect.stringContaining("2,000,000 elements"),
    ]);
});
