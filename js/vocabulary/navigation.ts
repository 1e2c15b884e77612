import { justify, terms } from "./settings.ts";
import type { Pattern } from "./types.ts";

export const breadcrumb: Pattern = {
  name: "breadcrumb",
  summary: "The way from the home page to this one.",
  tokens: [{ name: "breadcrumb", summary: "On a `<nav>` that holds a list, or bare links." }],
};

export const pagination: Pattern = {
  name: "pagination",
  summary: "Links to the pages of a long list, or to the one before and the one after.",
  tokens: [{ name: "pagination", summary: "On a `<nav>` that holds a list, or bare links." }],
  attributes: [justify("Where the links sit along the row.")],
};

export const tabs: Pattern = {
  name: "tabs",
  summary: "One panel at a time, or links that look so.",
  tokens: [
    { name: "tabs", summary: "On the parent of some `<details name>`, or on a `<nav>` of links." },
  ],
  events: terms({
    "tabs:change":
      "Another panel is open. `detail` has its `index`, and the `<details>` as `panel`.",
  }),
};

export const toc: Pattern = {
  name: "toc",
  summary: "A contents list, which marks the section in view.",
};

export const menu: Pattern = {
  name: "menu",
  summary: "A site menu that folds into a button, and dropdowns.",
};
