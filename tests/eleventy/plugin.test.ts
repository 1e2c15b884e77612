import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { writeFiles } from "../cli/support.ts";
import { fromRoot } from "../support/paths.ts";

const markdown = `---\ntitle: A & B\n---\n[[toc]]\n\n## Café au lait\n\n> [!WARNING] Hot\n> Take *care*.[^a]\n\n### Same\n\n### Same\n\n- [x] Done\n- Plain\n\n\`\`\`python\nreturn 1\n\`\`\`\n\n[^a]: A note.\n`;

function build(config: string, files = {}, flags: string[] = []) {
  const cwd = test.info().outputPath();
  writeFiles(cwd, {
    "eleventy.config.mjs": `import plainweave from "${pathToFileURL(fromRoot("dist/eleventy.js")).href}"; export default (eleventy) => { eleventy.setUseGitIgnore(false); ${config} }`,
    "post.md": markdown,
    ...files,
  });
  execFileSync(process.execPath, [fromRoot("node_modules/@11ty/eleventy/cmd.cjs"), ...flags], {
    cwd,
    stdio: "pipe",
  });
  return (name: string) => readFileSync(`${cwd}/_site/${name}/index.html`, "utf8");
}

test("one line gives Markdown a page, and its alerts, tasks, footnotes, anchors, contents and colours", () => {
  const html = build("eleventy.addPlugin(plainweave)", {}, ["--pathprefix=/repo/"])("post");
  const parts = [
    "<title>A &amp; B</title>",
    '<link rel="stylesheet" href="/repo/plainweave/plainweave.',
    "<h1>A &amp; B</h1>",
    '<nav role="doc-toc"><ol><li><a href="#café-au-lait">Café au lait</a><ol><li><a href="#same">Same</a></li><li><a href="#same-1">',
    '<aside data-status="warning">\n<p><strong>Hot</strong><br>\nTake <em>care</em>',
    '<input type="checkbox" disabled checked> Done',
    'class="header-anchor"',
    'class="footnotes"',
    '<span class="token keyword">return',
  ];
  expect(parts.filter((part) => !html.includes(part))).toEqual([]);
});

test("each part can be turned off", () => {
  const off = "layout footnotes alerts tasks anchors contents highlight build"
    .split(" ")
    .map((name) => `${name}: false`);
  expect(build(`eleventy.addPlugin(plainweave, { ${off.join()} })`)("post")).not.toMatch(
    /<html|plainweave|<aside|<input|anchor|<nav|token|footnote/,
  );
});

test("the user's layout, Markdown settings and highlighter win", () => {
  const config =
    'eleventy.addPlugin(plainweave); eleventy.addMarkdownHighlighter(() => "<pre>Mine</pre>"); eleventy.amendLibrary("md", (md) => md.set({ typographer: true }))';
  const read = build(config, {
    "_includes/own.njk": "<!DOCTYPE html><title>Own</title>{{ content | safe }}",
    "own.md": '---\nlayout: own.njk\n---\n"Quoted"\n\n```js\nlet a\n```',
    "bare.md": "---\nlayout: false\n---\nBare",
  });
  expect(read("own")).toMatch(
    /^<!DOCTYPE html><title>Own<\/title>\n<link[^>]*><p>“Quoted”<\/p>\n<pre[^>]*>Mine/,
  );
  expect(read("bare")).toBe("<p>Bare</p>\n");
});

test("a mistake in the markup fails the build, and is named", () => {
  expect(() =>
    build("eleventy.addPlugin(plainweave)", { "bad.md": '<div data-layout="stak"></div>' }),
  ).toThrow(/bad.index\.html.*Write "stack"/);
});
