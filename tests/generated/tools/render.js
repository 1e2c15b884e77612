import hljs from "highlight.js";
import markdownIt from "markdown-it";
import anchor from "markdown-it-anchor";
import footnote from "markdown-it-footnote";
import alerts from "markdown-it-github-alerts";
import contents from "markdown-it-table-of-contents";
import tasks from "markdown-it-task-lists";
import Prism from "prismjs";
import loadLanguages from "prismjs/components/index.js";
import stringify from "rehype-stringify";
import gfm from "remark-gfm";
import parse from "remark-parse";
import toHtml from "remark-rehype";
import { createCssVariablesTheme, createHighlighter } from "shiki";
import { unified } from "unified";

export async function fromNode(markdown) {
  loadLanguages(["diff"]);
  const shiki = await createHighlighter({
    themes: ["github-light-high-contrast", "github-dark-high-contrast", createCssVariablesTheme()],
    langs: ["js", "diff"],
  });
  const withHighlighter = (highlight) =>
    markdownIt({ html: true, highlight })
      .use(anchor, { permalink: anchor.permalink.linkInsideHeader() })
      .use(footnote)
      .use(alerts)
      .use(tasks, { label: true })
      .use(contents, { includeLevel: [2, 3] })
      .render(markdown("[[toc]]"));
  return {
    "markdown-it-prism": withHighlighter((code, lang) =>
      Prism.highlight(code, Prism.languages[lang], lang),
    ),
    "markdown-it-hljs": withHighlighter(
      (code, language) => hljs.highlight(code, { language }).value,
    ),
    "shiki-two-themes": withHighlighter((code, lang) =>
      shiki.codeToHtml(code, {
        lang,
        themes: { light: "github-light-high-contrast", dark: "github-dark-high-contrast" },
      }),
    ),
    "shiki-variables": withHighlighter((code, lang) =>
      shiki.codeToHtml(code, { lang, theme: "css-variables" }),
    ),
    remark: String(
      await unified()
        .use(parse)
        .use(gfm)
        .use(toHtml, { allowDangerousHtml: true })
        .use(stringify, { allowDangerousHtml: true })
        .process(markdown()),
    ),
  };
}
