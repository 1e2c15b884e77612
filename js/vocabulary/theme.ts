import type { Pattern } from "./types.ts";

export const theming: Pattern = {
  name: "theming",
  summary:
    "Light and dark follow the system. Tokens set on `:root` change everything that uses them.",
  attributes: [
    {
      name: "data-theme",
      kind: "choice",
      values: ["light", "dark"],
      summary: "Forces a theme on this element and all inside it.",
    },
    {
      name: "data-look",
      kind: "tokens",
      values: ["sans", "mono", "soft", "compact"],
      on: ["*", "any element"],
      summary: "Ready sets of tokens, for the page or a part of it. They combine.",
    },
    {
      name: "data-unstyled",
      kind: "flag",
      summary:
        "Keeps the element styles out of this element and all inside it. Layouts still work.",
    },
  ],
  properties: [
    {
      name: "--pw-accent",
      summary: "Links, buttons, dots and focus rings. Text on it and in it is kept readable.",
    },
    { name: "--pw-background", summary: "The page." },
    { name: "--pw-surface", summary: "Cards, fields and dialogs." },
    { name: "--pw-fill", summary: "The tint behind code and read-only fields." },
    { name: "--pw-text", summary: "Text." },
    { name: "--pw-muted", summary: "Captions, hints and time stamps." },
    { name: "--pw-border", summary: "Hairlines." },
    { name: "--pw-border-strong", summary: "The edges of fields, and the timeline's spine." },
    { name: "--pw-info", summary: "The `info` status." },
    { name: "--pw-success", summary: "The `success` status." },
    { name: "--pw-warning", summary: "The `warning` status, and highlights." },
    { name: "--pw-danger", summary: "The `danger` status, and invalid fields." },
    { name: "--pw-code-keyword", summary: "In highlighted code: keywords and tags." },
    { name: "--pw-code-string", summary: "Strings." },
    { name: "--pw-code-number", summary: "Numbers, constants and attributes." },
    {
      name: "--pw-code-name",
      summary: "Functions, types and properties. Comments are `--pw-muted`.",
    },
    { name: "--pw-font", summary: "The font of text.", default: "system sans-serif" },
    {
      name: "--pw-font-heading",
      summary: "The font of `h1`, `h2` and quotations.",
      default: "system serif",
    },
    {
      name: "--pw-font-mono",
      summary: "The font of code and time stamps.",
      default: "system monospace",
    },
    {
      name: "--pw-font-size",
      summary: "The size of text. Headings scale from it.",
      default: "16 to 17 px",
    },
    { name: "--pw-space", summary: "The unit of all margins and gaps.", default: "1rem" },
    { name: "--pw-radius", summary: "The rounding of corners.", default: "0.5rem" },
    {
      name: "--pw-measure",
      summary: "The length of a line, and the width of a page of prose.",
      default: "44rem",
    },
    {
      name: "--pw-page-size",
      summary: "The width of a page that holds a wide layout.",
      default: "64rem",
    },
  ],
};
