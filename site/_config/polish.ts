import { posix } from "node:path";

/** Fills the page's contents list from the sections of its Markdown. */
function addContents(html: string): string {
  const links = [...html.matchAll(/<h2 id="([\w-]+)">(.*?) <a class="header-anchor"/g)].map(
    ([, id, text = ""]) => `<li><a href="#${id}">${text.replaceAll(/<\/?a\b.*?>/g, "")}</a></li>`,
  );
  const list =
    links.length > 2
      ? `<nav role="doc-toc" data-sticky aria-labelledby="on-this-page" data-pagefind-ignore><h2 id="on-this-page">On this page</h2><ul>${links.join("")}</ul></nav>`
      : "";
  return html
    .replace("<!-- contents -->", () => list)
    .replace(" data-contents", list ? ' data-layout="sidebar reverse" data-size="s"' : "");
}

/** Finishes a page: relative links, so that the site works under any path, and its contents. */
export function polish(html: string, url: string): string {
  if (url.startsWith("/demos/")) return html;
  return addContents(
    html.replaceAll(/ (href|src)="\/(?!\/)/g, ` $1="${posix.relative(url, "/") || "."}/`),
  );
}
