// Generates sites that are written carelessly: tags left open, links, odd names and old encodings.

import { symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import fc from "fast-check";
import { writeFiles } from "./support.ts";

/** Each § becomes a word that is nowhere else in the site. */
const prose = fc.constantFrom(
  "§",
  " § ",
  "<p>§</p>",
  "<p>§",
  "<li>§",
  "<h2>§ é</h2>",
  "<b>§",
  "<div>§",
  "</div>",
  "</p>",
  "</template>",
  "<a href=#>§",
  "<!-- § -->",
  "<tr><td>§</td></tr>",
  "<caption>§</caption>",
  "<thead><tr><th>§</th></tr></thead>",
  "<progress></progress>§",
  "<script>// §</script>",
  "<template>§</template>",
  "<textarea>§</textarea>",
  '<time data-format="date" datetime="2031-05-04">§</time>',
  '<data data-format="currency" data-currency="EUR" value="5">§</data>',
  "\r\n",
);
const passage = fc.array(prose, { maxLength: 3 }).map((parts) => parts.join(""));

const rows = {
  li: '<li data-field="name"></li>',
  div: '<div data-field="name"></div>',
  span: '<span data-field="name"></span>, ',
  tr: '<tr><td data-field="name"></td></tr>',
  a: '<a href="#" data-field="name"></a>',
};
const data = JSON.stringify([{ name: "Zoë’s <b>" }, { name: "花" }]);
const dataInAscii = data.replace(/[^ -~]/g, (letter) => `&#${letter.codePointAt(0)};`);

const list = fc
  .record({
    kind: fc.constantFrom(
      "ul li",
      "div div",
      "div span",
      "p span",
      "p div",
      "table tr",
      "tbody tr",
      "a a",
    ),
    source: fc.constantFrom(`data-items='${dataInAscii}'`, 'data-src="/data.json"'),
    before: fc.oneof(fc.constant(""), passage),
    after: passage,
    isClosed: fc.constantFrom(true, true, true, false),
  })
  .map(({ kind, source, before, after, isClosed }) => {
    const [tag, row] = kind.split(" ");
    const html = `<${tag} ${source}>${before}<template>${rows[row]}</template>${after}${isClosed ? `</${tag}>` : ""}`;
    return tag === "tbody" ? `<table>${html}</table>` : html;
  });

const encodings = {
  "utf-8": (html: string) => Buffer.from(html.replace("¤", '<meta charset="utf-8">')),
  marked: (html: string) => Buffer.from(`\uFEFF${html.replace("¤", "")}`),
  "utf-16": (html: string) => Buffer.from(`\uFEFF${html.replace("¤", "")}`, "utf16le"),
  latin: (html: string) => Buffer.from(html.replace("¤", "<meta charset=windows-1252>"), "latin1"),
  broken: (html: string) => Buffer.from(html.replace("¤", "<meta charset=utf-8>"), "latin1"),
  ascii: (html: string) => Buffer.from(html.replace("¤", "").replaceAll("é", "e")),
};

const page = fc.record({
  path: fc.constantFrom(
    "index.html",
    "a b.HTM",
    "é/花 #1.html",
    "-x/100%/$&.html",
    "a/b/it's.html",
    `${"n".repeat(250)}.html`,
  ),
  encoding: fc.constantFrom(...Object.keys(encodings)),
  start: fc.constantFrom("<!DOCTYPE html>", '<!doctype html>\r\n<html lang="de"><head>', "<html>"),
  script: fc.constantFrom(
    '<script type="module" src="/dist/auto.js"></script>',
    "<script charset=utf-8 src=/dist/plainweave.js></script>",
  ),
  body: fc.array(fc.oneof(passage, list), { minLength: 1, maxLength: 4 }),
  end: fc.constantFrom("", "</body></html>", "<!-- §"),
});

export const sites = fc.record({
  pages: fc.uniqueArray(page, { minLength: 1, maxLength: 3, selector: ({ path }) => path }),
  links: fc.subarray([
    "alias.html",
    "deep/er/alias.html",
    "far.html",
    "far",
    "circle",
    "gone.html",
  ]),
  output: fc.constantFrom("site", "out", "site/out"),
});

/** Writes the site into `folder`/site, with other files beside it. Returns each page's words, by its path. */
export function writeSite(folder: string, { pages, links }): Map<string, string[]> {
  const words = new Map<string, string[]>();
  let count = 0;
  writeFiles(folder, {
    "site/data.json": data,
    "site/deep/er/a.txt": "",
    "beside/a.html": "<!DOCTYPE html>Far",
  });
  for (const { path, encoding, start, script, body, end } of pages) {
    const head = `${start}¤<title>§</title><link rel="stylesheet" href="/dist/plainweave.css">${script}`;
    const html = `${head}<body>${body.join("")}${end}`.replaceAll("§", () => `w${count++}w`);
    words.set(path, html.match(/w\d+w/g));
    writeFiles(folder, { [`site/${path}`]: encodings[encoding](html) });
  }
  const targets = {
    "far.html": "beside/a.html",
    far: "beside",
    circle: "site",
    "gone.html": "nowhere",
  };
  for (const name of links) {
    const link = join(folder, "site", name);
    const target = join(folder, targets[name] ?? `site/${pages[0].path}`);
    symlinkSync(relative(dirname(link), target) || ".", link);
  }
  return words;
}
