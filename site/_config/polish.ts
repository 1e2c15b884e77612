import { posix } from "node:path";

function slug(heading: string): string {
  return heading.replaceAll(/<[^>]*>|&\w+;/g, "").toLowerCase().match(/[a-z\d]+/g)?.join("-") ?? "";
}

/** Finishes a page: relative links, so that the site works under any path, and what Markdown leaves out. */
export function polish(html: string, url: string): string {
  if (url.startsWith("/demos/")) return html;
  const toRoot = posix.relative(url, "/") || ".";
  return html
    .replaceAll(/ (href|src)="\/(?!\/)/g, ` $1="${toRoot}/`)
    .replaceAll(/<h2>(.*?)<\/h2>/g, (_, text: string) => `<h2 id="${slug(text)}">${text}</h2>`)
    .replaceAll("<table>", '<table tabindex="0">');
}
