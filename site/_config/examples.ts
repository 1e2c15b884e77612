import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Example {
  /** "grid-cards" for site/grid/examples/cards.html. */
  name: string;
  title: string;
  markup: string;
  /** The attributes of its leading `<html>` tag, or `lang="en"` if it has none. */
  root: string;
  /** Its leading `<style>`, which belongs in a page's head. */
  style: string;
  /** The rest, with its own `<body>` tag or a plain one. */
  body: string;
}

const site = join(import.meta.dirname, "..");

/** Every site/PATTERN/examples/NAME.html. The pages and the tests both start from this list. */
export function findExamples(): Example[] {
  return readdirSync(site, { recursive: true, encoding: "utf8" })
    .toSorted()
    .flatMap((path) => {
      const [, pattern, file] = /^([\w-]+)[/\\]examples[/\\]([\w-]+)\.html$/.exec(path) ?? [];
      if (!pattern || !file) return [];
      const markup = readFileSync(join(site, path), "utf8").trimEnd();
      const heading =
        pattern === "recipes" ? /<h1.*?>([^<]+)/.exec(markup)?.[1]?.trim() : undefined;
      const title =
        heading ??
        `${pattern} example: ${file}`
          .replaceAll("-", " ")
          .replace(/^./, (letter) => letter.toUpperCase());
      const [rootTag = "", root = 'lang="en"'] = /^<html ([^>]+)>\n/.exec(markup) ?? [];
      const content = markup.slice(rootTag.length);
      const style = /^<style>.*?<\/style>\n/s.exec(content)?.[0] ?? "";
      const rest = content.slice(style.length);
      return {
        name: `${pattern}-${file}`,
        title,
        markup,
        root,
        style,
        body: rest.startsWith("<body") ? rest : `<body>\n${rest}\n</body>`,
      };
    });
}

export function findExample(name: string): Example {
  const example = findExamples().find((candidate) => candidate.name === name);
  if (!example)
    throw new Error(
      `There is no example "${name}". "grid-cards" stands for site/grid/examples/cards.html.`,
    );
  return example;
}

/** An example with all that a file needs around it. */
export const asPage = ({ title, root, body }: Example, folder = ""): string => `<!DOCTYPE html>
<html ${root}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="stylesheet" href="${folder}plainweave.css">
<link rel="stylesheet" href="${folder}fonts.css">
<script src="${folder}plainweave.js"></script>
</head>
${body}
</html>`;
