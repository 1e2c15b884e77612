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
      name: "data-paper",
      kind: "tokens",
      values: ["a4", "letter", "landscape"],
      on: ["html", "the <html>"],
      summary: "Prints on that paper, with page numbers. On screen the page looks like the sheet.",
    },
    {
      name: "data-bleed",
      kind: "flag",
      on: [
        ":is(section,header,footer,figure,div,aside,form,article):is(body>*,body>*>*,body>*>*>*),[data-bleed]>:is(svg,img):last-child",
        "a section, header, footer or figure, at most three levels inside the <body>, or an svg or img that ends such a band",
      ],
      summary:
        "Its background or picture runs to the window's edges. Its text stays in line with the page.",
    },
    {
      name: "data-backdrop",
      kind: "flag",
      on: [
        ":is(section,header,footer,article,aside,form,[data-layout])>:is(img,picture,svg,video)",
        "an img, picture, svg or video that is a child of a section, header, card or cover",
      ],
      summary:
        "It fills its parent, behind the text, and is dimmed there so that the text can be read.",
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
      name: "--pw-desk",
      summary: "The ground around a page that has `data-paper`.",
      default: "a grey",
    },
    { name: "--pw-paper-edge", summary: "An `outline` just inside that sheet.", default: "none" },
    {
      name: "--pw-backdrop-room",
      summary: "The room under the text in which a backdrop is not dimmed.",
      default: "11 to 17rem",
    },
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
      values: [
        "display",
        "lead",
        "small",
        "muted",
        "eyebrow",
        "center",
        "end",
        "accent",
        "nowrap",
        "dropcap",
      ],
      on: ["*", "any element"],
      summary: "A size, a tone and an alignment, in any mix.",
    },
    {
      name: "data-change",
      kind: "tokens",
      values: ["up", "down", "bad"],
      on: ["*", "any text"],
      summary: "A rise or a fall, with an arrow. It is good news, unless it has `bad` too.",
    },
    {
      name: "data-label-change",
      kind: "text",
      default: "“Up, good:” and the like",
      on: ["[data-change]", "an element with data-change"],
      summary: "What a screen reader says before it.",
    },
  ],
};
