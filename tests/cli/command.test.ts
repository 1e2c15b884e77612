import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../support/paths.ts";
import { commandIn } from "./support.ts";

const wrong = '\n <p data-layout="stak">';
const list = (src: string) => `<ul data-src="${src}"><template><li data-field="."></li></template></ul>`;

test("check reads folders, files and standard input, and one bad file stops no other", () => {
  const run = commandIn(test.info().outputPath(), {
    "a/big.html": Buffer.alloc(32 * 1024 * 1024 + 1, " "),
    "a/list.HTM": list("gone.json") + list("my%20data.json?v=1") + list("/api") + `\n${list("deep.json")}`,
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
  expect(JSON.parse(run("check - --json", wrong).stdout)).toEqual([{ file: "-", line: 2, column: 5, message: expect.any(String) }]);
});

test("the built site is clean, and misuse exits with 2", () => {
  const run = commandIn(fromRoot());
  expect(run("check _site")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^0 problems/) });
  expect(["--help", "", "chek", "check --jsn", "check css", "inline", "inline a b", "inline a -o"].map((line) => run(line).status)).toEqual([0, 2, 2, 2, 2, 2, 2, 2]);
});

test("inline puts in only what is needed, and a second run changes nothing", () => {
  const run = commandIn(test.info().outputPath(), { "a.json": "[1]" });
  const pages = {
    "<h1>Plain</h1>": [],
    "<title>Own</title><time data-format=date>2031</time>": ["time"],
    [`<HTML lang=de>\r\n<HEAD>\r\n<link rel=stylesheet href="dist/layouts.css?v=2">\r\n<script type=module src="dist/auto.js"></script>${list("a.json")}`]: ["card-list"],
    '<!doctype html>\n<meta charset="utf-8">\n<ul data-items="[]"><template><li data-layout="reel" data-field-html="a">': ["card-list-html", "reel"],
    '<script src="plainweave.js"></script><script src="own.js"></script>': ["all"],
    "<!-- note --><body><slide-accept></slide-accept>": ["slide-accept"],
  };
  for (const [page, scripts] of Object.entries(pages)) {
    const { stdout } = run("inline -", page);
    expect([...stdout.matchAll(/<script data-plainweave="(.*?)"/g)].map(([, name]) => name)).toEqual(scripts);
    expect(stdout).toContain(readFileSync(fromRoot("dist", page.includes("layouts") ? "layouts.css" : "plainweave.css"), "utf8"));
    expect(stdout).not.toMatch(/<link|src="(dist|a)\b/);
    expect(stdout).toMatch(/^<!doctype html>/i);
    expect(run("inline -", stdout).stdout === stdout, page).toBe(true);
  }
});

test("the author's own auto.js and layouts.css are left alone", () => {
  const page = '<link rel="stylesheet" href="layouts.css"><script src="auto.js"></script><script src="/vendor/auto.js"></script>';
  const run = commandIn(test.info().outputPath(), { "page.html": page, "layouts.css": "p {}", "auto.js": "" });
  const { stdout } = run("inline page.html");
  expect([stdout.includes(page), stdout.includes('data-plainweave="plainweave.css"'), run("check").status]).toEqual([true, true, 0]);
});

test("inline leaves its input alone, and writes nothing when the data is bad", () => {
  const run = commandIn(test.info().outputPath(), { "page.html": '<img src="a.png" alt="">', "bad.html": list("cut.json"), "cut.json": "[1," });
  expect(run("inline page.html")).toMatchObject({ status: 0, stderr: expect.stringContaining("still needs a.png") });
  expect(readFileSync(test.info().outputPath("page.html"), "utf8")).toBe('<img src="a.png" alt="">');
  expect(run("inline bad.html -o out.html")).toMatchObject({ status: 1, stderr: expect.stringMatching(/cut\.json.*cut off/) });
  expect(existsSync(test.info().outputPath("out.html"))).toBe(false);
});
