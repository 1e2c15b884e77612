import { lookAttribute } from "./looks.ts";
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
    lookAttribute,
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
    {
      name: "--pw-link",
      summary: "Links, in place of a shade of the accent. You see to its contrast.",
    },
    {
      name: "--pw-on-accent",
      summary: "Text on a solid button, in place of black or white. You see to its contrast.",
    },
    {
      name: "--pw-band",
      summary: "A solid card or band.",
      default: "the accent, deepened in dark",
    },
    {
      name: "--pw-band-accent",
      summary: "Eyebrows, buttons and bars on it. You see to its contrast.",
      default: "black or white",
    },
    {
      name: "--pw-band-backdrop",
      summary: "Layers of `background` on a solid band.",
      default: "none",
    },
    {
      name: "--pw-backdrop",
      summary: "Layers of `background` behind the page, such as a gradient.",
      default: "none",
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
    { name: "--pw-code-background", summary: "Behind a block of code.", default: "`--pw-fill`" },
    {
      name: "--pw-code-scheme",
      summary: "Its `color-scheme`: `dark` gives it a dark theme's colours.",
    },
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
      summary: "The font of `h1` and `h2`.",
      default: "system serif",
    },
    {
      name: "--pw-font-subheading",
      summary: "The font of `h3`, a card's title, a big figure and the site's name.",
      default: "`--pw-font`",
    },
    { name: "--pw-font-quote", summary: "The font of quotations.", default: "`--pw-font-heading`" },
    {
      name: "--pw-font-label",
      summary: "The font of labels: buttons, menus, tables and captions.",
      default: "`--pw-font`",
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
    {
      name: "--pw-heading-scale",
      summary: "How far headings rise above the text. No token changes a page more.",
      default: "1",
    },
    { name: "--pw-heading-weight", summary: "Their `font-weight`.", default: "600" },
    { name: "--pw-heading-stretch", summary: "Their `font-stretch`.", default: "normal" },
    {
      name: "--pw-heading-tracking",
      summary: "Their `letter-spacing`, with a unit.",
      default: "-0.02em",
    },
    {
      name: "--pw-heading-leading",
      summary: "Their line height, before 0.45rem is added.",
      default: "0.95",
    },
    { name: "--pw-heading-case", summary: "Their `text-transform`.", default: "none" },
    {
      name: "--pw-heading-tint",
      summary: "How much of the accent an `h2` takes, as a percentage.",
      default: "none",
    },
    {
      name: "--pw-title-align",
      summary: "The `text-align` of the titles of the page and its sections.",
    },
    {
      name: "--pw-title-margin",
      summary: "The side margins of the lines that go with them: `auto` centres those.",
    },
    {
      name: "--pw-lead-style",
      summary: "The `font-style` of leads and quotations.",
      default: "normal",
    },
    {
      name: "--pw-label-scale",
      summary: "The size of labels, as a share of the text's.",
      default: "1",
    },
    { name: "--pw-label-weight", summary: "Their `font-weight`." },
    { name: "--pw-label-tracking", summary: "Their `letter-spacing`." },
    { name: "--pw-label-case", summary: "Their `text-transform`." },
    { name: "--pw-space", summary: "The unit of all margins and gaps.", default: "1rem" },
    { name: "--pw-radius", summary: "The rounding of corners.", default: "0.5rem" },
    {
      name: "--pw-button-radius",
      summary: "That of buttons, badges and bars.",
      default: "`--pw-radius`",
    },
    {
      name: "--pw-sign-radius",
      summary: "That of status signs, a timeline's dots and a reel's buttons.",
      default: "50%",
    },
    {
      name: "--pw-rule",
      summary:
        "The `border` under the header and a table's head, above the footer, and around cards.",
      default: "a hairline",
    },
    {
      name: "--pw-spine",
      summary: "The style and colour of a timeline's line.",
      default: "dotted",
    },
    {
      name: "--pw-card-padding",
      summary: "Inside a card or a stats tile. With none, the gap between cards grows.",
      default: "1.25 spaces",
    },
    { name: "--pw-card-border", summary: "The width of a card's edges.", default: "1px" },
    { name: "--pw-card-top", summary: "The width of its top edge.", default: "`--pw-card-border`" },
    { name: "--pw-card-fill", summary: "Its background.", default: "`--pw-surface`" },
    { name: "--pw-card-shadow", summary: "Its `box-shadow`.", default: "none" },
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
