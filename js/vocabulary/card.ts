import type { Pattern } from "./types.ts";

export const card: Pattern = {
  name: "card",
  summary: "Cards anywhere, and the badges and avatars that go in them.",
  attributes: [
    {
      name: "data-variant",
      kind: "choice",
      values: ["outline", "quiet", "solid"],
      on: [
        "article,section,aside,form,mark,:is(header,footer)[data-bleed]",
        "a button, a link, a <mark>, or an article, section, aside or form",
      ],
      summary:
        "Makes an `<article>`, `<section>`, `<aside>` or `<form>` a card, and a `<mark>` a badge: bordered, tinted, or in the accent.",
    },
    {
      name: "data-avatar",
      kind: "flag",
      on: ["img,span", "an <img>, or a <span> with initials"],
      summary: "Makes an `<img>`, or a `<span>` with initials, round.",
    },
    {
      name: "data-size",
      kind: "choice",
      values: ["xs", "s", "m", "l", "xl"],
      default: "m, or a picture's `width`",
      on: ["[data-avatar]", "an avatar"],
      summary: "The width of an avatar: 1.5, 2, 2.5, 4 or 6 rem.",
    },
  ],
};
