import { highlight } from "../../js/tools/eleventy/highlight.ts";
import { asPage, findExample, type Example } from "./examples.ts";
import { accentOptions, lookOptions } from "./looks.ts";

/** The `<html>` tag has a span of its own, even where there is none yet, for the look picker to rewrite. */
function showHtml(html: string): string {
  const [start = "", doctype = "", rootTag = ""] =
    /^(<!DOCTYPE html>\n)?(<html [^>]+>\n)?/.exec(html) ?? [];
  const code = [
    highlight(doctype, "html"),
    `<span class="root-tag">${highlight(rootTag, "html")}</span>`,
    highlight(html.slice(start.length), "html"),
  ].join("");
  // On one line, because a blank line would end an HTML block in Markdown.
  return `<pre><code>${code}</code></pre>`.replaceAll("\n", "&#10;");
}

export const markup = (name: string): string => showHtml(findExample(name).markup);

/** The look, accent and views to see an example in. They start at its own. */
function controls({ root }: Example): string {
  const own = (name: string): string[] =>
    new RegExp(`data-${name}="(.*?)"`).exec(root)?.[1]?.split(" ") ?? [];
  const views = Object.entries({ narrow: "Narrow", dark: "Dark", rtl: "RTL" }).map(
    ([view, label]) =>
      `<label><input type="checkbox" value="${view}"${own("theme").includes(view) ? " checked" : ""}> ${label}</label>`,
  );
  return `<select name="data-look" aria-label="Look">${lookOptions(...own("look"))}</select>
    <select name="data-accent" aria-label="Accent">${accentOptions(...own("accent"))}</select>
    <div data-layout="joined" role="group" aria-label="View">${views.join("")}</div>`;
}

/** An example in two tabs: live in a frame, and its markup. The frame fits its content unless it is given a height. */
function tabs(example: Example, code: string, height?: number): string {
  const { name, title } = example;
  const url = `/demos/${name}.html`;
  return `<div class="demo" data-layout="tabs" role="group" aria-label="${title}">
    <details name="${name}" open><summary>Result</summary>
    <div class="controls" data-layout="cluster" data-gap="s" data-look="compact">${controls(example)}<a href="${url}">Open alone</a></div>
    <iframe src="${url}" title="${title}" loading="lazy" height="${height ?? 360}"${height ? "" : ' class="fit"'}></iframe></details>
    <details name="${name}"><summary>Markup</summary>${showHtml(code)}</details></div>`;
}

export function demo(name: string, height?: number): string {
  const example = findExample(name);
  return tabs(example, example.markup, height);
}

/** The same for a recipe, whose markup is a whole file. */
export function wholePage(name: string): string {
  const example = findExample(name);
  return tabs(example, asPage(example), 640);
}

/** An example as part of the page itself. */
export function live(name: string): string {
  return findExample(name).markup.replaceAll('src="images/', 'src="/demos/images/');
}
