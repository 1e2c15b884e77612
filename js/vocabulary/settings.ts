import type { Attribute, Term } from "./types.ts";

// The settings that several patterns share. Each pattern says what the setting means there.

const sizes = ["xs", "s", "m", "l", "xl"];

export const gap = (fallback: string): Attribute => ({
  name: "data-gap",
  kind: "choice",
  values: ["none", ...sizes],
  default: fallback,
  summary: "The space between items: 0, ¼, ½, 1, 2 or 4 times `--pw-space`.",
});

export const size = (meaning: string, fallback: string): Attribute => ({
  name: "data-size",
  kind: "choice",
  values: sizes,
  default: fallback,
  summary: `${meaning}: 8, 12, 17.5, 24 or 32 rem.`,
});

export const columns: Attribute = {
  name: "data-columns",
  kind: "choice",
  values: ["1", "2", "3", "4", "5", "6"],
  summary: "At most so many items across. Fewer when they would get too narrow.",
};

export const align = (summary: string, fallback = "stretch"): Attribute => ({
  name: "data-align",
  kind: "choice",
  values: ["start", "center", "end", "stretch"],
  default: fallback,
  summary,
});

export const justify = (summary: string): Attribute => ({
  name: "data-justify",
  kind: "choice",
  values: ["start", "center", "end", "between"],
  summary,
});

export const status = (summary: string): Attribute => ({
  name: "data-status",
  kind: "choice",
  values: ["info", "success", "warning", "danger"],
  summary,
});

export const statusLabel: Attribute = {
  name: "data-label-status",
  kind: "text",
  summary:
    "Beside `data-status`: what a screen reader says in place of “Information”, “Success”, “Warning” or “Problem”.",
};

export const exactGap: Term = {
  name: "--pw-gap",
  summary: "An exact length in place of `data-gap`.",
};
export const exactSize: Term = {
  name: "--pw-size",
  summary: "An exact length in place of `data-size`.",
};
export const height = (summary: string, fallback: string): Term => ({
  name: "--pw-height",
  summary,
  default: fallback,
});

export const label = (name: string, fallback: string, summary: string): Attribute => ({
  name: `data-label-${name}`,
  kind: "text",
  default: fallback,
  summary,
});

export const scripted = (...attributes: Attribute[]): Attribute[] =>
  attributes.map((attribute) => ({ ...attribute, script: true }));

export const terms = (summaries: Record<string, string>): Term[] =>
  Object.entries(summaries).map(([name, summary]) => ({ name, summary }));

export const ruled: Attribute = {
  name: "data-ruled",
  kind: "flag",
  on: [
    ":is([data-layout~=stack i],[data-layout~=grid i],[data-layout~=switcher i],[data-layout~=pairs i],[data-layout~=sidebar i])",
    "a stack, grid, switcher, sidebar or pairs",
  ],
  summary:
    "Draws lines in place of boxes: between the items of a column, and above those of a row. A sidebar gets one above the whole.",
};
