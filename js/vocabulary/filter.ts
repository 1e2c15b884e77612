import { label, scripted, terms } from "./settings.ts";
import type { Attribute, Pattern } from "./types.ts";

/** These go on the list, or on any of its controls. */
const labels = [
  label("count", "{shown} of {total}", "The count."),
  label("no-match", "Nothing matches.", "Shown when nothing does."),
  label("sort", "Sort by {name}", "The name of a heading's button."),
  label("ascending", "Sorted by {name}, ascending", "Read out after a sort."),
  label("descending", "Sorted by {name}, descending", "The same, the other way."),
  label("pages", "Pages", "The name of the row of pages."),
  label("page", "Page {page}", "The name of a page's button."),
  label("prev", "Previous", "The back button."),
  label("next", "Next", "The forward button."),
].map((known): Attribute => ({ ...known, on: ["*", "a list or its controls"] }));

export const filter: Pattern = {
  name: "filter",
  summary: "Search, filters, sorting and pages, for any list or table.",
  attributes: scripted(
    {
      name: "data-filter",
      kind: "text",
      on: ["input,select,fieldset", "an <input>, a <select>, or a <fieldset> of them"],
      summary: "On a field, a select or a fieldset: the id of the list that it narrows.",
    },
    {
      name: "data-by",
      kind: "text",
      on: [":is([data-filter],[data-filter] *)", "a control with data-filter"],
      default: "all the text",
      summary: "The field that it looks at.",
    },
    {
      name: "data-match",
      kind: "choice",
      values: ["min", "max"],
      on: ["input:is([data-filter],[data-filter] *)", "an <input> with data-filter"],
      summary: "On a number, range or date input with `data-by`: which end of a range it is.",
    },
    {
      name: "data-sort",
      kind: "text",
      on: ["select,table,th", "a <select> or a <table>"],
      summary:
        "On a select: the id of the list that it sorts. On a table: its headings sort it, but for those with `off`.",
    },
    {
      name: "data-page-size",
      kind: "number",
      range: [1],
      on: ["*", "a list"],
      summary: "On the list: so many items to a page.",
    },
    {
      name: "data-count",
      kind: "text",
      on: ["output", "an <output>"],
      summary: "On an `<output>`: the id of the list that it counts.",
    },
    ...labels,
  ),
  parts: terms({
    results: "Follows the list, and holds the next three.",
    nothing: "The message when nothing matches.",
    pages: "The row of pages.",
    status: "The hidden text that is read out.",
    sort: "The button that lies over a heading.",
  }),
  events: terms({
    "filter:change":
      "On the list, each time that it has been brought up to date. Detail: `{ shown, matched, total, page }`.",
  }),
};
