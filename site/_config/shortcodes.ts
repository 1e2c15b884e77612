import highlight from "@11ty/eleventy-plugin-syntaxhighlight";
import { findExample } from "./examples.ts";

/** Code may scroll sideways, so the keyboard must reach it. */
export const codeOptions = { lineSeparator: "\n", preAttributes: { tabindex: 0 } };

/** An example's exact markup. It goes on one line, because a blank line would end an HTML block in Markdown. */
export function markup(name: string): string {
  return highlight.pairedShortcode(findExample(name).markup, "html", "", codeOptions).replaceAll("\n", "&#10;");
}

/** An example, live in a frame, above its markup. The frame fits its content unless it is given a height. */
export function demo(name: string, height?: number): string {
  const url = `/demos/${name}.html`;
  const views = Object.entries({ narrow: "Narrow", dark: "Dark", rtl: "RTL" }).map(
    ([view, label]) => `<button type="button" value="${view}" data-variant="quiet" aria-pressed="false">${label}</button>`,
  );
  const { title } = findExample(name);
  return `<div class="demo" role="group" aria-label="${title}">
    <div class="demo-bar">${views.join("")}<a href="${url}">Open alone</a></div>
    <iframe src="${url}" title="${title}" loading="lazy" height="${height ?? 360}"${height ? "" : ' class="fit"'}></iframe>
    ${markup(name)}</div>`;
}

/** An example as part of the page itself. */
export function live(name: string): string {
  return findExample(name).markup.replaceAll('src="images/', 'src="/demos/images/');
}
