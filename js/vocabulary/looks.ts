import type { Attribute, Pattern } from "./types.ts";

/** Each look, and what it is for. */
export const lookUses = {
  report: "reviews, dashboards, invoices and documentation",
  editorial: "essays, proposals, guides, CVs and anything cultured or outdoors",
  bold: "launches, events and campaigns",
  formal: "invitations, menus and certificates",
  console: "status, logs and notices for developers",
  friendly: "children, pets, clubs and sign-ups",
};

const modifiers = ["sans", "mono", "soft", "compact"];

export const accents = [
  "red",
  "orange",
  "amber",
  "green",
  "teal",
  "blue",
  "indigo",
  "purple",
  "pink",
  "brown",
  "grey",
];

export const looks: Pattern = {
  name: "looks",
  summary: "Six whole designs and eleven accents, for the page or a part of it.",
  attributes: [
    {
      name: "data-accent",
      kind: "choice",
      values: accents,
      on: ["*", "any element"],
      summary:
        "That accent, for it and all inside. A card, badge, row, cell, stats tile or timeline entry takes its tint.",
    },
  ],
  properties: [
    {
      name: "--pw-highlight",
      summary: "The accent's pale partner: the paper of `bold`, and the sun of `friendly`.",
    },
  ],
};

export const lookAttribute: Attribute = {
  name: "data-look",
  kind: "tokens",
  values: [...Object.keys(lookUses), ...modifiers],
  on: ["*", "any element"],
  summary: "One of the six [looks](/looks/), with any of `sans`, `mono`, `soft` and `compact`.",
};
