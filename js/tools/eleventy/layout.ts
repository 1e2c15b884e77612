import { escapeHtml } from "../html/source.ts";

export interface FrontMatter {
  title?: unknown;
  description?: unknown;
  lang?: unknown;
}

const textOf = (value: unknown): string =>
  typeof value === "string" || typeof value === "number" ? escapeHtml(`${value}`) : "";

/** The page around Markdown that has no layout. The build links the stylesheet. */
export function wrapPage(content: string, { title, description, lang }: FrontMatter): string {
  const heading = /<h1\b[^>]*>(.*?)<\/h1>/s
    .exec(content)?.[1]
    ?.replaceAll(/<[^>]*>/g, "")
    .trim();
  return `<!DOCTYPE html>
<html lang="${textOf(lang) || "en"}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${textOf(title) || heading || "Page"}</title>${textOf(description) && `\n<meta name="description" content="${textOf(description)}">`}
</head>
<body>
<main>
${heading === undefined && textOf(title) ? `<h1>${textOf(title)}</h1>\n` : ""}${content}</main>
</body>
</html>
`;
}
