import type { Pattern } from "./types.ts";

export const page: Pattern = {
  name: "page",
  summary: "The page's width, bands that reach the window's edges, and parts that stay in view.",
  attributes: [
    {
      name: "data-page",
      kind: "choice",
      values: ["narrow", "wide", "full"],
      on: ["body", "the <body>"],
      summary:
        "The page's width: `--pw-measure`, a fifth more than `--pw-page-size`, or the window's.",
    },
    {
      name: "data-bleed",
      kind: "flag",
      on: [
        ":is(section,header,footer,figure,div,aside,form,article):is(body>*,body>*>*,body>*>*>*)",
        "a section, header, footer or figure, at most three levels inside the <body>",
      ],
      summary:
        "Its background or picture runs to the window's edges. Its text stays in line with the page.",
    },
    {
      name: "data-sticky",
      kind: "flag",
      on: [
        "header,thead,[data-layout~=sidebar i]>*",
        "a <header>, a <thead> or a child of a sidebar",
      ],
      summary: "Keeps a header, a side column or a `<thead>` in view.",
    },
  ],
  properties: [
    {
      name: "--pw-sticky-height",
      summary: "On `:root`: the room that links and side columns leave for a sticky header.",
      default: "4rem, or 7.5rem where its menu may wrap",
    },
  ],
};

export const text: Pattern = {
  name: "text",
  summary: "Type for heroes, prices and small print.",
  attributes: [
    {
      name: "data-text",
      kind: "tokens",
      values: ["display", "lead", "small", "muted", "eyebrow", "center", "end"],
      on: ["*", "any element"],
      summary: "A size, a tone and an alignment, in any mix.",
    },
  ],
};
