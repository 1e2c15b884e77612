// No command harms a file.

import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { expect, test } from "@playwright/test";
import { writeFiles as writeAll } from "../../js/tools/files/write.ts";
import { commandIn, snapshotOf, writeFiles } from "./support.ts";

const page = (body = "", head = "") =>
  `<!DOCTYPE html>\n<html lang="en">\n<head>\n<title>A</title>${head}\n</head>\n<body>${body}</body></html>`;
const here = (path = "") => test.info().outputPath(path);
const read = (path: string) => readFileSync(here(path), "utf8");
const link = (path: string, target: string) => symlinkSync(target, here(path));
const filesIn = (folder: string) =>
  Object.entries(snapshotOf(here(folder))).flatMap(([path, what]) =>
    what === "folder" || path.startsWith("plainweave/") ? [] : path,
  );
const items = `data-items='["One", "Two"]'`;
const row = (tag: string) => `<template><${tag} data-field="."></${tag}></template>`;

/** The command fails with this message, and changes nothing. */
function expectRefusal(run, line: string, message: RegExp) {
  const before = snapshotOf(here());
  const { status, stdout, stderr } = run(line);
  expect(stdout + stderr, line).toMatch(message);
  expect(status, line).not.toBe(0);
  expect(snapshotOf(here()), line).toEqual(before);
}

test("a list with no end tag keeps what follows it in sight, and is named", () => {
  const body = `<ul ${items}>${row("li")}<h2>Essay</h2><p>Text</p>`;
  const run = commandIn(here(), { "a.html": page(body) });
  expect(run("build .").stdout).toMatch(/a\.html:\d+:7: warning: This list has no <\/ul>/);
  expect(read("a.html")).toContain(body);
});

test("a fallback is kept, wherever it stands, through builds with new data", () => {
  const run = commandIn(here(), {
    "a.html": page(
      `<div data-src="a.json">Before<template><b data-field="."></b>, </template><p>After</p><script>1</script></div>`,
    ),
    "a.json": '["One"]',
  });
  run("build .");
  writeFiles(here(), {
    "a.json": '["Two"]',
    "a.html": read("a.html").replace("</div>", "<i>Added</i></div>"),
  });
  run("build .");
  const kept = [...read("a.html").matchAll(/<template data-pw-fallback="1">(.*?)<\/template>/g)];
  expect(kept.map(([, text]) => text)).toEqual(["Before", "<p>After</p>", ", <i>Added</i>"]);
  expect(read("a.html")).toMatch(/<\/template><script>1<.*>Two<\/b>, <\/div>/);
  expect(read("a.html")).not.toContain("One");
});

test("text that the parser moves out of a table stays in sight, and other lists are still drawn", () => {
  const table = `<table><tbody ${items}><template><tr><td data-field="."></template>Note</tbody></table>`;
  commandIn(here(), { "a.html": page(`<ul ${items}>${row("li")}</ul>${table}`) })("build .");
  expect(read("a.html")).toContain(`>Two</li></ul>${table}`);
});

test("a second build gives the same bytes, whatever the list", () => {
  const bodies = [
    `<p ${items}>${row("div")}</p>`,
    `<a ${items}>${row("a")}</a>`,
    `<ul ${items}>${row("li")}<li><progress></progress></li></ul>`,
    `<p ${items}><template><b data-field="."></b> · </template></p>`,
    `<table ${items}><template><tr><td data-field="."></template><tr><td>Wait</table>`,
    `<table><tbody ${items}><template><tr><td data-field="."></template><tr><td>Wait</table>`,
    `<div ${items}>${row("p")}<!-- never closed`,
    '<time data-format="date" datetime="2031-12-25">Christmas</time>',
  ];
  const pages = Object.fromEntries(bodies.map((body, place) => [`${place}.html`, page(body)]));
  const run = commandIn(here(), { ...pages, "title.html": "<!DOCTYPE html><title>Never closed" });
  run("build .");
  expect(run("build .").stdout).toContain("Changed 0 files");
  expect(read("0.html")).toContain(bodies[0]);
  expect(read("7.html")).toMatch(/data-pw-text="Christmas".*>Dec 25, 2031</);
});

test("in place, a link stays a link, its page is built once, and nothing outside changes", () => {
  const run = commandIn(here(), {
    "site/index.html": page(`<ul ${items}>${row("li")}</ul>`),
    "site/sub/own.html": page(),
    "far/a.html": page(),
  });
  link("site/start.html", "index.html");
  link("site/a.html", "index.html");
  link("site/own.html", "sub/own.html");
  link("site/far.html", "../far/a.html");
  chmodSync(here("site/index.html"), 0o664);
  expect(run("build site")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/far\.html.*leads out[^]*in 2 files/),
  });
  expect(
    ["a", "start", "own"].every((name) => lstatSync(here(`site/${name}.html`)).isSymbolicLink()),
  ).toBe(true);
  expect(read("site/start.html").match(/>One<|rel="stylesheet"/g)).toHaveLength(2);
  expect(read("site/own.html")).toContain('href="/plainweave/');
  expect([read("far/a.html"), statSync(here("site/index.html")).mode & 0o777]).toEqual([
    page(),
    0o664,
  ]);
});

test("a file that we didn't write is replaced only by force, and never removed", () => {
  const run = commandIn(here(), {
    "b/index.html": page("New"),
    "b/same.txt": "same",
    "b/docs/index.html": "By hand",
    "b/docs/same.txt": "same",
    "b/docs/notes.txt": "Notes",
    "done/index.html": page("Finished in place"),
  });
  link("up", ".");
  run("build done");
  expectRefusal(run, "build b -o b/docs", /docs.index\.html: Plainweave did not write.*--force/);
  expectRefusal(run, "build b -o done", /did not write/);
  expectRefusal(run, "build b -o up --force", /holds the site/);
  expect(run("build b -o b/docs --force").status).toBe(0);
  rmSync(here("b/same.txt"));
  expect(run("build b -o b/docs").status).toBe(0);
  expect(filesIn("b/docs")).toEqual(["index.html", "notes.txt", "same.txt"]);

  writeFiles(here(), { "b/docs/index.html": `${read("b/docs/index.html")}An edit` });
  expectRefusal(run, "build b -o b/docs", /did not write/);
  writeFiles(here(), { "b/docs/plainweave/written.json": '{"version": 2}' });
  expectRefusal(run, "build b -o b/docs", /written\.json.*later Plainweave/);
});

test("an output follows its site: changed, removed, linked and hidden files", () => {
  const run = commandIn(here(), {
    "v1/index.html": page(),
    "v1/old/secret-draft.html": page("<table><tr><td>a</table>"),
    "v1/a.txt": "one",
    "v2/index.html": page(),
    "v2/a.txt": "two",
    "v2/.env": "KEY=1",
    "v2/sub/.cache/a": "",
    "v2/.well-known/a": "",
    "v2/.nojekyll": "",
    "v2/.htaccess": "",
    "shared/b.txt": "b",
  });
  link("v2/shared", "../shared");
  link("v2/circle", ".");
  link("v2/gone", "nowhere");
  utimesSync(here("v2/a.txt"), 0, 0);
  run("build v1 -o o");
  expect(read("o/plainweave/written.json")).not.toMatch(/secret|html|v1/);
  const { status, stdout } = run("build v2 -o o");
  expect([status, stdout.match(/[^/\\\n]+(?=:1:1: warning: It was left out)/g)]).toEqual([
    0,
    [".env", "circle", "gone", ".cache"],
  ]);
  expect(filesIn("o")).toEqual([
    ".htaccess",
    ".nojekyll",
    ".well-known/a",
    "a.txt",
    "index.html",
    "shared/b.txt",
  ]);
  expect([
    read("o/a.txt"),
    existsSync(here("o/old")),
    readdirSync(here("o/plainweave")).length,
  ]).toEqual(["two", false, 2]);
});

test("an old stylesheet stays for as long as a page that was left links it", () => {
  const run = commandIn(here(), { "site/a.html": page(), "site/b.html": page("<table></table>") });
  run("build site -o o");
  writeFiles(here(), { "o/b.html": `${read("o/b.html")}An edit` });
  rmSync(here("site/b.html"));
  run("build site -o o");
  expect(existsSync(here(`o/${/href="(.*?)"/.exec(read("o/b.html"))[1]}`))).toBe(true);
});

test("the output of a version that kept no record counts as ours", () => {
  const run = commandIn(here(), {
    "site/a.html": page("Old"),
    "site/gone.html": page(),
    "site/same.html": page("Same"),
    "site/part.html": "<p>Old</p>",
    "site/a.txt": "old",
    "site/.env": "KEY=1",
  });
  run("build site -o o");
  rmSync(here("o/plainweave/written.json"));
  rmSync(here("site/gone.html"));
  writeFiles(here(), {
    "site/a.html": page("<table><tr><td>New</table>"),
    "site/part.html": "<p>New</p>",
    "site/a.txt": "new",
    "o/.env": "KEY=1",
    "o/mine.html": page("Mine"),
  });
  const before = snapshotOf(here("o"));
  const { status, stdout } = run("build site -o o");
  expect(status).toBe(0);
  expect(stdout).toMatch(/gone\.html.*no such page.*\n.*plainweave-replaced.*3 files/);
  expect(filesIn("o").filter((path) => !path.includes("/"))).toEqual([
    "a.html",
    "a.txt",
    "gone.html",
    "mine.html",
    "part.html",
    "same.html",
  ]);
  // It may as well be a site that was finished in place, so nothing that differs is given up.
  expect(snapshotOf(here("o/.plainweave-replaced"))).toEqual({
    "a.html": before["a.html"],
    "a.txt": before["a.txt"],
    "part.html": before["part.html"],
  });
  expect(run("build site -o o").stdout).toMatch(/^Changed 0 files/m);
  expect(["a.html", "a.txt", "part.html"].map((name) => read(`o/${name}`)).join()).not.toMatch(
    /old/i,
  );
});

test("a read-only page stops a build in place, and --fix", () => {
  const wrong = page('<p data-layout="stak">');
  const run = commandIn(here(), { "a.html": wrong, "b.html": wrong });
  chmodSync(here("a.html"), 0o444);
  chmodSync(here("b.html"), 0o664);
  expectRefusal(run, "build .", /a\.html: The file is read-only/);
  expectRefusal(run, "check a.html --fix", /a\.html:1:1: The file is read-only/);
  run("check --fix");
  expect([read("b.html").includes('"stack"'), statSync(here("b.html")).mode & 0o777]).toEqual([
    true,
    0o664,
  ]);
});

test("--fix leaves a value that a template language may own", () => {
  const html = ["$grid", "@grid", "%stack%", "{grid}", ":grid"]
    .map((value) => `<p data-layout="${value}">`)
    .join("");
  commandIn(here(), { "a.html": html })("check --fix");
  expect(read("a.html")).toBe(html);
});

test("--dry-run lists what each command would change, and changes nothing", () => {
  const run = commandIn(here(), {
    "site/a.html": page('<p data-layout="stak">'),
    "site/b.txt": "",
  });
  run("build site -o o");
  rmSync(here("site/b.txt"));
  const before = snapshotOf(here());
  const lines = {
    "build site": "change site/a.html",
    "build site -o new": "create new/a.html",
    "build site -o o": "remove o/b.txt",
    "check site --fix": "change site/a.html",
    "inline site/a.html -o new/a.html": "create new/a.html",
    "init new": "create new/package.json",
  };
  for (const [line, change] of Object.entries(lines))
    expect(run(`${line} --dry-run`).stdout.replaceAll("\\", "/")).toContain(`Would ${change}\n`);
  expect(snapshotOf(here())).toEqual(before);
});

test("when one file can't be made, no other is written", () => {
  writeFiles(here(), { "a.txt": "old" });
  const before = snapshotOf(here());
  const wishes = [
    { path: here("a.txt"), content: "new", owner: "given" as const },
    { path: here("deep/er/b.txt"), content: "new" },
    { path: here("c.txt"), content: { copyOf: here("gone.txt") } },
  ];
  expect(() => writeAll(wishes)).toThrow(/c\.txt: There is no such file/);
  expect(snapshotOf(here())).toEqual(before);
});

test("what a build writes into a page in ASCII is ASCII", () => {
  const list = `<ul data-src="a.json">${row("li")}</ul>`;
  commandIn(here(), {
    "plain.html": page(list),
    "stated.html": page(list, '<meta charset="utf-8">'),
    "a.json": '["Zoë’s"]',
  })("build .");
  expect(read("plain.html")).toContain(">Zo&#235;&#8217;s<");
  expect(read("stated.html")).toContain(">Zoë’s<");
});

test("inline never writes over its own data, another kind of file or someone else's page", () => {
  const run = commandIn(here(), {
    "q.html": page(`<ul data-src="d.json">${row("li")}</ul><ul data-src="data">${row("li")}</ul>`),
    "d.json": "[1]",
    data: "[2]",
    "mine.html": "By hand",
  });
  link("alias.html", "d.json");
  expectRefusal(run, "inline q.html -o d.json", /d\.json: inline writes HTML/);
  expectRefusal(run, "inline q.html -o r.pdf", /r\.pdf: inline writes HTML/);
  expectRefusal(run, "inline q.html -o data --force", /data: The result is made from this file/);
  expectRefusal(run, "inline q.html -o alias.html --force", /made from this file/);
  expectRefusal(run, "inline q.html -o mine.html", /did not write/);
  expect(run("inline q.html -o mine.html --force").status).toBe(0);
  writeFiles(here(), { "d.json": "[3]" });
  expect([run("inline q.html -o mine.html").status, read("mine.html").includes(">3<")]).toEqual([
    0,
    true,
  ]);
});

test("a list's data brings in only pictures from inside the site, however often it is inlined", () => {
  const names = ["../private.json", "own.json", "../far.png", "linked.png", "ok.png"];
  writeFiles(here(), { "private.json": "secret", "far.png": "secret" });
  const run = commandIn(here("site"), {
    "a.html": `<ul data-items='${JSON.stringify(names)}'><template><li><img alt="" data-field-attr="src: ."></li></template></ul>`,
    "own.json": "secret",
    "ok.png": "fine",
  });
  link("site/linked.png", "../far.png");
  const first = run("inline a.html");
  expect(first.stderr.match(/(?<=needs )\S+(?=: a list's data)/g)).toEqual(names.slice(0, -1));
  expect([first.stdout.includes(btoa("fine")), first.stdout.includes(btoa("secret"))]).toEqual([
    true,
    false,
  ]);
  expect(run("inline -", first.stdout).stdout === first.stdout).toBe(true);
});

test("no command writes a page that the next would refuse", () => {
  const run = commandIn(here(), {
    "big/a.html": page(`<ul data-src="a.json">${row("li")}</ul>`),
    "big/a.json": JSON.stringify(["a".repeat(26_000_000)]),
    "wide/a.html": page(
      `<ul data-src="a.json"><template><li>${'<b data-field="."></b>'.repeat(34)}</li></template></ul>`,
    ),
    "wide/a.json": JSON.stringify(["a".repeat(1_000_000)]),
  });
  expect(run("inline big/a.html -o out.html")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a\.json.*20 MB/),
  });
  expect([
    existsSync(here("out.html")),
    run("build wide").status,
    run("check wide").status,
  ]).toEqual([false, 0, 0]);
});

test("inline puts in each way of naming a file, or says what it can't", () => {
  const run = commandIn(here(), {
    "a.html": `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">
      <link rel="preload stylesheet" as="style" href="a.css"><link rel="alternate stylesheet" title="B" href="b.css">
      <svg><use href="sprite.svg#i"/></svg><p style="color red; background: url(a.png)">`,
    "a.css": `p { background: image-set("a.png" type("image/png"), 'a.png' 2x); content: "url(text.png)" }
      b { background: var(--a) url(big.png) } i { background: url(big.png) }`,
    "b.css": "p { background: url(a.png) }",
    "a.png": "png",
    "big.png": Buffer.alloc(1_700_000),
    "sprite.svg": "<svg/>",
  });
  const { stdout, stderr } = run("inline a.html");
  const picture = `url(data:image/png;base64,${btoa("png")})`;
  for (const part of [
    `<style>p { background: image-set(${picture} type("image/png"), ${picture} 2x); content: "url(text.png)" }`,
    "var(--a) url(big.png) } i { background: url(data:",
    btoa(`p { background: ${picture} }`),
    `color red; background: ${picture}`,
  ])
    expect(stdout.includes(part), part).toBe(true);
  expect(stderr).toMatch(
    /^.*Content-Security-Policy.*\n.*big\.png.*var\(\).*\n.*sprite\.svg#i.*\n$/,
  );
});

test("text inside a tag that loads our script is never removed with it", () => {
  const tag = '<script type="module" src="plainweave/auto.js"';
  const pages = {
    "site/slash.html": page(`${tag}/><p>Essay</p><script>run()</script>`),
    "site/open.html": page(`${tag}><p>Essay</p>`),
    "site/marked.html": page(`${tag} data-plainweave>Essay</script>`),
  };
  const run = commandIn(here(), pages);
  for (const name of Object.keys(pages)) expect(run(`inline ${name}`).stdout).toContain("Essay");
  run("build site");
  for (const name of Object.keys(pages)) expect(read(name)).toContain("Essay");
  expect(run("build site").stdout).toMatch(/^Changed 0 files/m);
});

test("a date keeps a comment in it, and words that were typed after a build", () => {
  const date = (text: string) => `<time data-format="date" datetime="2020-01-02">${text}</time>`;
  const run = commandIn(here(), { "site/a.html": page(date("First") + date("<?= $day ?>")) });
  run("build site");
  writeFiles(here(), { "site/a.html": read("site/a.html").replace("Jan 2, 2020", "Second") });
  run("build site");
  expect(read("site/a.html")).toMatch(/First.*Second.*<\?= \$day \?>/);
});

test("a page that was inlined over itself is still the author's", () => {
  const run = commandIn(here(), { "a.html": page("Mine"), "b.html": page("Other") });
  run("inline a.html -o a.html");
  const once = read("a.html");
  run("inline a.html -o a.html");
  expect(read("a.html")).toBe(once);
  expect(run("check a.html").stdout).toMatch(/^0 problems in/);
  expectRefusal(run, "inline b.html -o a.html", /a\.html.*--force/);
  expectRefusal(run, "inline b.html -o new/", /It is a folder/);
  run("inline a.html -o copy.html");
  expect(run("inline b.html -o copy.html").status).toBe(0);
});

test("inline puts a sprite in once, unless it would disturb the page", () => {
  const sprite = (id: string, more = "") =>
    `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg">${more}<symbol id="${id}"><path d="M0 0h9v9z"/></symbol></svg>`;
  const urls = ["plain.svg#a", "plain.svg#a", "styled.svg#b", "clash.svg#top"];
  const run = commandIn(here(), {
    "a.html": page(
      `<h1 id="top">A</h1>${urls.map((url) => `<svg><use href="${url}"/></svg>`).join("")}`,
    ),
    "plain.svg": sprite("a"),
    "styled.svg": sprite("b", "<style>* { fill: red }</style>"),
    "clash.svg": sprite("top"),
  });
  const { stderr } = run("inline a.html -o out.html");
  expect(stderr.match(/\S+#\w+/g)).toEqual(["styled.svg#b", "clash.svg#top"]);
  expect(read("out.html").match(/href="#a"|<symbol id="\w+"/g)).toEqual([
    'href="#a"',
    'href="#a"',
    '<symbol id="a"',
  ]);
  expect(run("inline out.html").stdout).toBe(read("out.html"));
});

test("letters outlast an encoding that shifts, and one that is missing or wrong", () => {
  const shifted = "\u001B$BI=<(\u001B(B";
  const run = commandIn(here(), {
    "site/a.html": page(`<ul ${items}>${row("li")}${shifted}</ul>`, '<meta charset="iso-2022-jp">'),
    "wrong.html": Buffer.from(page("Café", '<meta charset="utf-8">'), "latin1"),
    "missing.html": Buffer.from(page("Café"), "latin1"),
  });
  run("build site");
  const built = new TextDecoder("iso-2022-jp").decode(readFileSync(here("site/a.html")));
  expect(built).toMatch(/>表示<\/template><li.*One/);
  for (const name of ["wrong.html", "missing.html"])
    expectRefusal(run, `inline ${name} -o ${name}`, /charset is missing or wrong/);
});
