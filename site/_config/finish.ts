// What is made after the pages: a Markdown copy of each, the downloads and the search index.

import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { close, createIndex } from "pagefind";
import { findExample } from "./examples.ts";
import { galleryAsMarkdown, writeDownloads } from "./gallery.ts";
import { lookTexts, sixLooksAsMarkdown } from "./looks.ts";
import { reference } from "./reference.ts";

interface Page {
  title: string;
  summary: string;
  body: string;
}

function readPage(path: string): Page {
  const source = readFileSync(path, "utf8");
  const [, frontMatter = "", body = ""] = /^---\n(.*?)\n---\n(.*)/s.exec(source) ?? [];
  function field(name: string): string {
    const value = new RegExp(`^${name}: "?(.*?)"?$`, "m").exec(frontMatter)?.[1];
    if (value === undefined) throw new Error(`${path} has no ${name} in its front matter.`);
    return value;
  }
  return { title: field("title"), summary: field("summary"), body };
}

/** Writes out the shortcodes, drops the forms, and points links at the other Markdown files. */
function toMarkdown({ title, summary, body }: Page): string {
  const text = body
    .replaceAll(
      /\{% (?:example|markup|live) "([\w-]+)".*?%\}/g,
      (_, name: string) => `\`\`\`html\n${findExample(name).markup}\n\`\`\``,
    )
    .replaceAll(/\{% reference "([\w-]+)" %\}/g, (_, name: string) => reference(name))
    .replaceAll(/\{% (end)?raw %\}\n?/g, "")
    .replace("{% gallery %}", galleryAsMarkdown)
    .replace("{% sixLooks %}", sixLooksAsMarkdown)
    .replace("{% lookList %}", () => lookTexts.lookList)
    .replace("{% composition %}", () => lookTexts.composition)
    .replaceAll(/^<form id=.*?^<\/form>\n/gms, "")
    .replaceAll(/\]\(\/([\w-]+)\/(?=[#)])/g, "](../$1/index.md")
    .replaceAll(/(\]\(| href=")\//g, "$1../");
  return `# ${title}\n\n${summary}\n${text}`;
}

function writeMarkdown(): void {
  const pages = readdirSync("site").filter((folder) => existsSync(`site/${folder}/index.md`));
  const links = pages.map((folder) => {
    const page = readPage(`site/${folder}/index.md`);
    writeFileSync(`_site/${folder}/index.md`, toMarkdown(page));
    return `- [${page.title}](${folder}/index.md): ${page.summary}\n`;
  });
  writeFileSync(
    "_site/index.md",
    `# Plainweave\n\nA classless design system for static sites. [llms.txt](llms.txt) has all of it in brief.\n\n${links.join("")}`,
  );
}

async function writeSearchIndex(): Promise<void> {
  const { index, errors } = await createIndex({
    excludeSelectors: [".demo", ".header-anchor", "form"],
  });
  if (!index) throw new Error(errors.join("\n"));
  await index.addDirectory({ path: "_site", glob: "*/index.html" });
  await index.writeFiles({ outputPath: "_site/pagefind" });
  await close();
}

export async function finishSite(): Promise<void> {
  copyFileSync("dist/llms.txt", "_site/llms.txt");
  writeMarkdown();
  writeDownloads();
  await writeSearchIndex();
}
