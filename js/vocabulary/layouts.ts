import {
  align,
  columns,
  exactGap,
  exactSize,
  gap,
  height,
  justify,
  ruled,
  size,
} from "./settings.ts";
import type { Pattern } from "./types.ts";

export const stack: Pattern = {
  name: "stack",
  summary: "A column with even gaps.",
  tokens: [{ name: "stack", summary: "Puts the children in a column." }],
  attributes: [
    gap("m"),
    align("Where items sit across the column."),
    justify("Where items sit in a stack with height to spare."),
    ruled,
  ],
  properties: [exactGap, height("The least height.", "auto")],
};

export const cluster: Pattern = {
  name: "cluster",
  summary: "A row that wraps.",
  tokens: [{ name: "cluster", summary: "Puts the children in a row, and wraps it." }],
  attributes: [
    gap("0.75rem"),
    align("How items of unequal height line up.", "center"),
    justify("Where items sit along the row."),
  ],
  properties: [exactGap],
};

export const grid: Pattern = {
  name: "grid",
  summary: "As many columns as fit, never wider than the container.",
  tokens: [
    { name: "grid", summary: "Puts the children in equal columns. An `<article>` becomes a card." },
  ],
  attributes: [
    gap("m"),
    size("The least width of a column", "m"),
    columns,
    align("Where an item sits in the height of its row."),
    justify("Where an item sits in the width of its column. `between` fills it."),
    {
      name: "data-span",
      kind: "choice",
      values: ["2", "3", "4", "5", "6", "all"],
      on: ["[data-layout~=grid i]>*", 'a child of data-layout="grid"'],
      summary: "On an item: it takes so many columns, or as many as there are.",
    },
  ],
  properties: [exactGap, exactSize],
};

export const sidebar: Pattern = {
  name: "sidebar",
  summary:
    "A narrow child beside a wide one. They stack when the wide one would get less than half, or less than 18rem.",
  tokens: [
    { name: "sidebar", summary: "The first child is the narrow one." },
    { name: "reverse", summary: "The last child is the narrow one." },
  ],
  attributes: [
    gap("l"),
    size("The width of the narrow child", "15rem"),
    align("How the two line up."),
  ],
  properties: [exactGap, exactSize],
};

export const switcher: Pattern = {
  name: "switcher",
  summary: "One row when there is room, else one column.",
  tokens: [
    {
      name: "switcher",
      summary: "Gives up to six children equal widths. An `<article>` becomes a card.",
    },
  ],
  attributes: [
    gap("m"),
    size("The width that each item needs for a row", "s"),
    align("How items of unequal height line up."),
  ],
  properties: [exactGap, exactSize],
};

export const center: Pattern = {
  name: "center",
  summary: "A centred column of readable width.",
  tokens: [{ name: "center", summary: "Limits the element's width, and centres it." }],
  attributes: [
    size("The greatest width", "--pw-measure"),
    gap("the margins of prose"),
    align("Where items sit across the column. `center` centres their text too."),
  ],
  properties: [exactGap, exactSize],
};

export const cover: Pattern = {
  name: "cover",
  summary: "Fills the viewport's height, with its main child centred.",
  tokens: [
    {
      name: "cover",
      summary:
        "Keeps a `<header>` or `<nav>` at the top and a `<footer>` at the bottom, and centres the rest.",
    },
  ],
  attributes: [
    gap("m"),
    align("Where items sit across the cover. `center` centres their text too."),
  ],
  properties: [exactGap, height("The least height.", "100svh")],
};

export const stats: Pattern = {
  name: "stats",
  summary: "Tiles, each with a label, a big figure and a note.",
  tokens: [
    {
      name: "stats",
      summary:
        "On a `<dl>` whose children are each a `<div>` with a `<dt>`, a `<dd>` and perhaps a second.",
    },
  ],
  attributes: [gap("m"), size("The least width of a tile", "8.5rem"), columns],
  properties: [exactGap, exactSize],
};

export const pairs: Pattern = {
  name: "pairs",
  summary: "Terms and values in two aligned columns, stacked when tight.",
  tokens: [
    { name: "pairs", summary: "On a `<dl>`, with or without a `<div>` around each pair." },
    {
      name: "leaders",
      summary:
        "Values at the far end, joined to their terms by dots. A second `<dd>` is a note below.",
    },
  ],
  attributes: [gap("s")],
  properties: [exactGap],
};

export const joined: Pattern = {
  name: "joined",
  summary: "A field and its button, some buttons, or some choices, as one control.",
  tokens: [{ name: "joined", summary: "Joins the children edge to edge." }],
};

export const media: Pattern = {
  name: "media",
  summary: "A thumbnail, avatar or icon beside text, at every width.",
  tokens: [{ name: "media", summary: "Puts the first child beside all the others." }],
  attributes: [
    gap("m"),
    size("The greatest width of the first child, which never takes over a third", "7rem"),
    align("How the two line up, where there are just two.", "start"),
  ],
  properties: [exactGap, exactSize],
};
