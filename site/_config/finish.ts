// What is made after the pages: their Markdown twins, the downloads and the search index.

import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { close, createIndex } from "pagefind";
import { findExample } from "./examples.ts";
import { galleryAsMarkdown, writeDownloads } from "./gallery.ts";
import { reference } from "./reference.ts";

function toMarkdown(source: string): string {
  const [, frontMatter = "", body = ""] = /^---\n(.*?)\n---\n(.*)/s.exec(source) ?? [];
  const field = (name: string): string =>
    new RegExp(`^${name}: "?(.*?)"?$`, "m").exec(frontMatter)![1]!;
  const text = body
    .replaceAll(
      /\{% (?:example|markup|live) "([\w-]+)".*?%\}/g,
      (_, name: string) => `\`\`\`html\n${findExample(name).markup}\n\`\`\``,
    )
    .replaceAll(/\{% reference "([\w-]+)" %\}/g, (_, name: string) => reference(name))
    .replaceAll(/\{% (end)?raw %\}\n?/g, "")
    .replace("{% gallery %}", galleryAsMarkdown)
    .replaceAll(/^<form id=.*?^<\/form>\n/gms, "")
    .replaceAll(/\]\(\/([\w-]+)\/(?=[#)])/g, "](../$1/index.md")
    .replaceAll(/(\]\(| href=")\//g, "$1../");
  return `# ${field("title")}\n\n${field("summary")}\n${text}`;
}

function writeMarkdown(): void {
  const pages = readdirSync("site").filter((folder) => existsSync(`site/${folder}/index.md`));
  const links = pages.map((folder) => {
    const markdown = toMarkdown(readFileSync(`site/${folder}/index.md`, "utf8"));
    const [heading, , summary] = markdown.split("\n");
    writeFileSync(`_site/${folder}/index.md`, markdown);
    return `- [${heading!.slice(2)}](${folder}/index.md): ${summary}\n`;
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
