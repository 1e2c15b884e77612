// What Markdown lacks, as rules for markdown-it. Each gives way to a plugin of the user's that does the same.

import type MarkdownIt from "markdown-it";
import footnote from "markdown-it-footnote";
import { escapeHtml } from "../html/source.ts";
import { highlight } from "./highlight.ts";

export type MarkdownParts = Record<
  "footnotes" | "alerts" | "tasks" | "anchors" | "contents" | "highlight",
  boolean
>;

type State = Parameters<Parameters<MarkdownIt["core"]["ruler"]["push"]>[1]>[0];
type Token = State["tokens"][number];

const statuses = new Map([
  ["note", "info"],
  ["tip", "success"],
  ["important", "info"],
  ["warning", "warning"],
  ["caution", "danger"],
]);

const html = (state: State, type: "html_inline" | "html_block", content: string): Token =>
  Object.assign(new state.Token(type, "", 0), { content });

const plainText = (inline: Token): string =>
  (inline.children ?? [])
    .flatMap(({ type, content }) => (/^(text|code_inline)$/.test(type) ? content : []))
    .join("")
    .trim();

/** As GitHub makes them, so that links to a README's sections hold. */
const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{M}\p{N}\s_-]/gu, "")
    .replaceAll(/\s/g, "-") || "section";

const alertMark = /^\[!(\w+)\][ \t]*(.*)\n?/;

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `> [!NOTE]` becomes a callout. Words after the mark are its title. */
function alerts({ tokens }: State): void {
  for (const [place, opening] of tokens.entries()) {
    const [paragraph, inline] = [tokens[place + 1], tokens[place + 2]];
    if (opening.type !== "blockquote_open" || paragraph?.type !== "paragraph_open" || !inline)
      continue;
    const [mark = "", written = "", title = ""] = alertMark.exec(inline.content) ?? [];
    const kind = written.toLowerCase();
    const status = statuses.get(kind);
    if (!status) continue;
    const closing = tokens
      .slice(place)
      .find(({ type, level }) => type === "blockquote_close" && level === opening.level);
    opening.tag = "aside";
    opening.attrSet("data-status", status);
    if (closing) closing.tag = "aside";
    const heading = `**${title.trim() || capitalised(kind)}**`;
    const rest = inline.content.slice(mark.length);
    inline.content = rest ? `${heading}\\\n${rest}` : heading;
  }
}

/** A list item that starts with `[ ]` or `[x]` gets a checkbox. */
function tasks(state: State): void {
  for (const [place, { type, content, children }] of state.tokens.entries()) {
    if (type !== "inline" || state.tokens[place - 2]?.type !== "list_item_open" || !children)
      continue;
    const [first] = children;
    const [mark, tick] = /^\[([ x])\] /i.exec(content) ?? [];
    if (!mark || first?.type !== "text" || !first.content.startsWith(mark)) continue;
    first.content = first.content.slice(mark.length - 1);
    const box = `<input type="checkbox" disabled${tick === " " ? "" : " checked"}>`;
    children.unshift(html(state, "html_inline", `<label>${box}`));
    children.push(html(state, "html_inline", "</label>"));
  }
}

interface Heading {
  level: number;
  id: string;
  text: string;
  inline: Token;
}

/** Gives each heading an id, unless it has one. */
function nameHeadings({ tokens }: State): Heading[] {
  const taken = new Set(tokens.map((token) => token.attrGet("id")));
  return tokens.flatMap((opening, place) => {
    const inline = tokens[place + 1];
    if (opening.type !== "heading_open" || !inline) return [];
    const text = plainText(inline);
    let id = opening.attrGet("id") ?? slugOf(text);
    for (let count = 1; !opening.attrGet("id") && taken.has(id); count++)
      id = `${slugOf(text)}-${count}`;
    taken.add(id);
    opening.attrSet("id", id);
    return { level: Number(opening.tag[1]), id, text, inline };
  });
}

function anchors(state: State): void {
  for (const { level, id, inline } of nameHeadings(state)) {
    // For the mouse. The keyboard has the contents list, and a screen reader its own list of headings.
    if (level > 1)
      inline.children?.push(
        html(
          state,
          "html_inline",
          ` <a class="header-anchor" href="#${escapeHtml(id)}" aria-hidden="true" tabindex="-1">#</a>`,
        ),
      );
  }
}

function listOf(headings: Heading[]): string {
  const items = headings.flatMap(({ level, id, text }, place) => {
    if (headings.slice(0, place).some((earlier) => earlier.level < level)) return [];
    const end = headings.findIndex((later, index) => index > place && later.level <= level);
    return `<li><a href="#${escapeHtml(id)}">${escapeHtml(text)}</a>${listOf(headings.slice(place + 1, end < 0 ? undefined : end))}</li>`;
  });
  return items[0] ? `<ol>${items.join("")}</ol>` : "";
}

/** A paragraph that is only `[[toc]]`. */
function contents(state: State): void {
  const place = state.tokens.findIndex(
    ({ type, content }, index) =>
      type === "inline" &&
      state.tokens[index - 1]?.type === "paragraph_open" &&
      /^\[\[toc\]\]$/i.test(content),
  );
  if (place < 0) return;
  const list = listOf(nameHeadings(state).filter(({ level }) => level === 2 || level === 3));
  state.tokens.splice(
    place - 1,
    3,
    html(state, "html_block", `<nav role="doc-toc">${list}</nav>\n`),
  );
}

/** With no script, Safari's keyboard can scroll these only if they have a tabindex. */
function reachScrollers(md: MarkdownIt): void {
  const { fence } = md.renderer.rules;
  if (fence)
    md.renderer.rules.fence = (...given) => fence(...given).replace(/^<pre>/, '<pre tabindex="0">');
  md.core.ruler.push("plainweave-tables", ({ tokens }) =>
    tokens.forEach((token) => token.type === "table_open" && token.attrSet("tabindex", "0")),
  );
}

export function amendMarkdown(md: MarkdownIt, parts: MarkdownParts): void {
  const hasRule = (pattern: RegExp): boolean =>
    (md.core.ruler as unknown as { __rules__: { name: string }[] })["__rules__"].some(
      ({ name }) => pattern.test(name) && !name.startsWith("plainweave"),
    );
  const unlessTheirs = (pattern: RegExp, rule: (state: State) => void) => (state: State) => {
    if (!hasRule(pattern)) rule(state);
  };
  // Eleventy may hand over the same library again when it rebuilds.
  if ("plainweave" in md) return;
  Object.assign(md, { plainweave: true });

  if (parts.footnotes && !hasRule(/footnote/)) {
    md.use(footnote as unknown as (library: MarkdownIt) => void);
    // Its own calls a note's second mention “1:1”.
    md.renderer.rules.footnote_caption = (tokens, index) => {
      const note = tokens[index]?.meta as { id: number };
      return `[${note.id + 1}]`;
    };
  }
  if (parts.highlight && !md.options.highlight) md.set({ highlight });
  if (parts.alerts)
    md.core.ruler.after("block", "plainweave-alerts", unlessTheirs(/alert|callout/, alerts));
  if (parts.tasks) md.core.ruler.push("plainweave-tasks", unlessTheirs(/task/, tasks));
  if (parts.contents) md.core.ruler.push("plainweave-contents", contents);
  if (parts.anchors) md.core.ruler.push("plainweave-anchors", unlessTheirs(/anchor/, anchors));
  reachScrollers(md);
}
