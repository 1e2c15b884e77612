// Runs the real generators on source.md, and writes what they give to fixtures/. Run it with: npm run fixtures
// It needs pandoc 3.2 or later, hugo, jekyll, asciidoctor and pygmentize on the PATH.

import { execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "../cli/support.ts";
import { fromNode } from "./tools/render.js";

const source = readFileSync(join(import.meta.dirname, "source.md"), "utf8");
const formula = String.raw`$$h = \sum_{i=1}^{5} a_i \cos(\omega_i t + \phi_i) + b_1 + b_2 + b_3 + b_4 + b_5 + b_6 + b_7 + b_8 + b_9$$`;
const markdown = (contents = "", maths = "") =>
  source.replace("CONTENTS", contents).replace("FORMULA", () => maths);
const code = /```js\n(.*?)```/s.exec(source)[1];

function run(command: string, files: Record<string, string>, result?: string) {
  const cwd = mkdtempSync(join(tmpdir(), "fixture-"));
  writeFiles(cwd, files);
  const printed = execSync(command, { cwd, encoding: "utf8" });
  const html = result ? readFileSync(join(cwd, result), "utf8") : printed;
  rmSync(cwd, { recursive: true });
  return html;
}

const hugo = (highlight: string) =>
  run(
    "hugo --quiet",
    {
      "config.toml": `[markup.goldmark.renderer]\nunsafe = true\n[markup.highlight]\n${highlight}`,
      "layouts/index.html": "{{ .TableOfContents }}{{ .Content }}",
      "content/_index.md": `---\n---\n${markdown()}`,
    },
    "public/index.html",
  );

const asciidoc = `= Tide tables
:toc:
:showtitle:
:sectanchors:
:source-highlighter: rouge

Tidelog works out when a causeway is dry.footnote:[It adds up the five largest harmonics.]

== Before you cross

WARNING: A west wind brings the water in early.

* [x] Check the table
* [ ] Tell someone

[cols="1,>1",options="header"]
|===
|Day |Height (m)
|Monday |0.8
|Tuesday |11.25
|===

== The code

.height.js
[source,js]
----
${code}----
`;

const fixtures = {
  ...(await fromNode(markdown)),
  // With the style that it writes for code, and no other.
  pandoc: run("pandoc a.md -f gfm -s --toc --mathml -M document-css=false -M pagetitle=Tides", {
    "a.md": markdown("", formula),
  }).replace(/^.*?(<style>.*?<\/style>).*?<body>(.*)<\/body>.*$/s, "$1$2"),
  hugo: hugo("noClasses = false\nlineNos = true"),
  "hugo-default": hugo(""),
  jekyll: run(
    "jekyll build --quiet",
    { "index.md": `---\n---\n${markdown("* Contents\n{:toc}")}` },
    "_site/index.html",
  ),
  asciidoctor: run("asciidoctor -e -o - a.adoc", { "a.adoc": asciidoc }),
  pygments: run("pygmentize -f html -O linenos=table,hl_lines=2 a.js", { "a.js": code }),
};

writeFiles(
  join(import.meta.dirname, "fixtures"),
  Object.fromEntries(Object.entries(fixtures).map(([name, html]) => [`${name}.html`, html])),
);
