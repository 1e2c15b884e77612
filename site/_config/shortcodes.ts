import { highlight } from "../../js/tools/eleventy/highlight.ts";
import { asPage, findExample } from "./examples.ts";

/** On one line, because a blank line would end an HTML block in Markdown. */
const showHtml = (html: string): string =>
  `<pre><code>${highlight(html, "html")}</code></pre>`.replaceAll("\n", "&#10;");

export const markup = (name: string): string => showHtml(findExample(name).markup);

export const wholePage = (name: string): string => showHtml(asPage(findExample(name)));

/** An example in two tabs: live in a frame, and its markup. The frame fits its content unless it is given a height. */
export function demo(name: string, height?: number): string {
  const url = `/demos/${name}.html`;
  const views = Object.entries({ narrow: "Narrow", dark: "Dark", rtl: "RTL" }).map(
    ([view, label]) => `<label><input type="checkbox" value="${view}"> ${label}</label>`,
  );
  const { title } = findExample(name);
  return `<div class="demo" data-layout="tabs" role="group" aria-label="${title}">
    <details name="${name}" open><summary>Result</summary>
    <iframe src="${url}" title="${title}" loading="lazy" height="${height ?? 360}"${height ? "" : ' class="fit"'}></iframe>
    <div data-layout="cluster" data-justify="between" data-text="small"><div data-layout="joined" role="group" aria-label="View" data-look="compact">${views.join("")}</div><a href="${url}">Open alone</a></div></details>
    <details name="${name}"><summary>Markup</summary>${markup(name)}</details></div>`;
}

/** An example as part of the page itself. */
export function live(name: string): string {
  return findExample(name).markup.replaceAll('src="images/', 'src="/demos/images/');
}
