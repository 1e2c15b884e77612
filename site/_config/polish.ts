import { posix } from "node:path";

function slug(heading: string): string {
  return heading.replaceAll(/<[^>]*>|&\w+;/g, "").toLowerCase().match(/[a-z\d]+/g)?.join("-") ?? "";
}

/** Fills the page's contents list from its sections. */
function addContents(html: string): string {
  const links = [...html.matchAll(/<h2 id="([\w-]+)" data-section>(.*?)<\/h2>/g)].map(([, id, text]) => `<li><a href="#${id}">${text!.replaceAll(/<\/?a\b.*?>/g, "")}</a></li>`);
  const list = links.length > 2 ? `<nav role="doc-toc" data-sticky aria-labelledby="on-this-page" data-pagefind-ignore><h2 id="on-this-page">On this page</h2><ul>${links.join("")}</ul></nav>` : "";
  return html.replaceAll(" data-section>", ">").replace("<!-- contents -->", () => list).replace(' data-layout="sidebar reverse" data-size="xs" data-contents', list ? ' data-layout="sidebar reverse" data-size="xs"' : "");
}

/** Finishes a page: relative links, so that the site works under any path, and what Markdown leaves out. */
export function polish(html: string, url: string): string {
  if (url.startsWith("/demos/")) return html;
  const toRoot = posix.relative(url, "/") || ".";
  return addContents(html.replaceAll(/ (href|src)="\/(?!\/)/g, ` $1="${toRoot}/`).replaceAll(/<h2>(.*?)<\/h2>/g, (_, text: string) => `<h2 id="${slug(text)}" data-section>${text}</h2>`));
}
