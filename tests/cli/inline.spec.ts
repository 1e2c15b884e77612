import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { fromRoot } from "../support/paths.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";
import { commandIn, serveFolder } from "./support.ts";

test(
  "an inlined page works from disk with no other file, and its data stays data",
  chromiumOnly,
  async ({ tab }) => {
    const text = `</script><script>document.title = 'ran'</script> <!-- &amp; "花"`;
    const page = `<meta http-equiv="Content-Type" content="text/html; charset=windows-1252"><h1>Caf\xe9 \x80</h1>
    <ul data-layout="reel deck" data-controls data-src="data/log.jsonl"><template><li><p data-field="text"></p><div data-field-html="html"></div></li></template></ul>`;
    const log = `${JSON.stringify({ text, html: "<b>Bold</b>" })}\r\n{"text": 12345678901234567890}\r\n`;
    const run = commandIn(test.info().outputPath(), {
      "in/page.html": Buffer.from(page, "latin1"),
      "in/data/log.jsonl": Buffer.from(`\uFEFF${log}`, "utf16le"),
    });
    expect(run("inline in/page.html -o out.html")).toMatchObject({ status: 0, stderr: "" });

    const requests = [];
    tab.on("request", (request) => requests.push(request.url()));
    await tab.goto(pathToFileURL(test.info().outputPath("out.html")).href);
    await expect(tab.locator("li p")).toHaveText([text, "12345678901234567890"]);
    await expect(tab.locator("li b")).toHaveText("Bold");
    await expect(tab.locator("[data-part=dot]")).toHaveCount(2);
    await expect(tab).toHaveTitle("Café €");
    expect(requests).toHaveLength(1);
  },
);

test(
  "an inlined page looks the same wherever it is moved, and what can't go in is named",
  chromiumOnly,
  async ({ tab, server }) => {
    const picture = (colour: string) =>
      `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="${colour}"/></svg>`;
    const run = commandIn(test.info().outputPath(), {
      "site/docs/page.html": `<!DOCTYPE html><html lang="en"><style>@layer reset, plainweave; @layer reset { h1 { font-size: 9px } }</style>
      <link rel="stylesheet" href="../plainweave.css"><link rel="stylesheet" href="../css/own.css"><link rel="stylesheet" href="../css/paper.css" media="print">
      <script type="module" src="../own.js"></script><script src="../plainweave.js"></script>
      <h1>Title</h1><p id="said" style="border-image: url('../red.svg') 9 / 9px">a</p><img src="/red.svg" alt=""><img srcset="../blue.svg 1x" alt="">
      <ul data-src="../a.csv"><template><li><img data-field-attr="src: ../{colour}.svg" alt=""></li></template></ul>
      <div><template shadowrootmode="open"><link rel="stylesheet" href="../plainweave.css"><button>In a root</button></template></div>`,
      "site/css/own.css":
        '@import "more.css" layer(more); @font-face { font-family: Own; src: url(own.ttf) } h1 { font-family: Own; background: url("../blue.svg") } /* url(none.png) </style> */',
      "site/css/more.css": "p { color: teal }",
      "site/css/paper.css": "h1 { display: none }",
      "site/css/own.ttf": readFileSync(
        fromRoot(
          "node_modules/@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf",
        ),
      ),
      "site/own.js": 'document.querySelector("#said").textContent = "Café"',
      "site/a.csv": "Colour\nred\nblue",
      "site/red.svg": picture("red"),
      "site/blue.svg": picture("blue"),
      "site/plainweave.css": readFileSync(fromRoot("dist/plainweave.css")),
      "site/plainweave.js": readFileSync(fromRoot("dist/plainweave.js")),
      "lost.html":
        '<img src="gone.png"><img src="https://example.com/a.png"><script type="module">import "./more.js"</script>',
    });
    const shoot = async (url: string) => {
      await tab.goto(url, { waitUntil: "networkidle" });
      await expect(tab.locator("li img")).toHaveCount(2);
      return tab.screenshot();
    };
    expect(run("inline site/docs/page.html -o moved/out.html")).toMatchObject({
      status: 0,
      stderr: "",
    });
    const before = await shoot(
      `${serveFolder(server, test.info().outputPath("site"), "/")}docs/page.html`,
    );
    expect(
      before.equals(await shoot(pathToFileURL(test.info().outputPath("moved/out.html")).href)),
    ).toBe(true);
    expect(run("inline lost.html").stderr).toMatch(
      /gone\.png: there is no[^]*a\.png: it is on another[^]*more\.js: a script/,
    );
  },
);

test("an icon from a sprite is drawn in an inlined page", chromiumOnly, async ({ tab }) => {
  const run = commandIn(test.info().outputPath(), {
    "in/page.html": `<h1>Title</h1><svg width="40" height="40"><use xlink:href="sprite.svg#i"/></svg>`,
    "in/sprite.svg": `<svg xmlns="http://www.w3.org/2000/svg"><symbol id="i" viewBox="0 0 2 2"><rect width="2" height="1"/></symbol></svg>`,
  });
  expect(run("inline in/page.html -o out.html")).toMatchObject({ status: 0, stderr: "" });
  await tab.goto(pathToFileURL(test.info().outputPath("out.html")).href);
  expect(await tab.locator("use").boundingBox()).toMatchObject({ width: 40, height: 20 });
  await expect(tab.locator("svg[aria-hidden]")).toBeHidden();
});
