import { height, label, scripted, terms } from "./settings.ts";
import type { Attribute, Pattern } from "./types.ts";

const texts = (summaries: Record<string, string>): Attribute[] =>
  terms(summaries).map((term) => ({ ...term, kind: "text" }));

export const cardList: Pattern = {
  name: "card-list",
  summary: "Fills any element from JSON or CSV, with one copy of its `<template>` for each item.",
  tag: "card-list",
  attributes: scripted(
    ...texts({
      "data-src":
        "The URL of JSON, JSON Lines, CSV or TSV, or `#id` for a `<script>` that holds it.",
      "data-items": "Inline JSON. It beats `data-src`.",
      "data-path":
        "Where the array is, if not at the top, in `items` or in `data`. An object of objects gives its values, and any other is a list of one.",
    }),
    { name: "data-key", kind: "text", default: "id", summary: "The path of each item's key." },
    {
      name: "data-refresh",
      kind: "duration",
      bare: true,
      on: ["[data-src],[data-items],card-list", "a card list"],
      summary: "Fetches again at this interval, 10 s when bare.",
    },
    {
      name: "data-follow",
      kind: "flag",
      on: ["[data-src],[data-items],card-list", "a card list"],
      summary: "Scrolls by itself, and keeps its end in view until the reader scrolls up.",
    },
    {
      name: "data-format",
      kind: "choice",
      values: ["text"],
      on: ["[data-field][data-format=text i]:not(data,time)", "an element with data-field"],
      summary: "Shows a spreadsheet's cell exactly as in the file.",
    },
    label("loading", "Loading…", "Shown while it loads."),
    label("empty", "Nothing to show.", "Shown when there are no items."),
    label(
      "error",
      "Could not load the list: {cause}.",
      "Shown after a failure. The cause is in English, so a translation may leave it out.",
    ),
    label("skipped", "Lines that could not be read: {count}.", "Shown when a log has such lines."),
    label(
      "gone",
      "Lines no longer in the file: {count}.",
      "Shown while they are kept for the reader.",
    ),
  ),
  bindings: texts({
    "data-field": "Sets the text. On a `<data>` or `<time>` with `data-format`, also the value.",
    "data-field-attr": "Sets attributes, as in `href: url, title: name` or `href: /mugs/{slug}/`.",
    "data-field-html": "Sets sanitized HTML.",
    "data-field-if":
      "Keeps the element unless the value is missing, `null`, `false`, `0`, an empty string, an empty array or a spreadsheet's “No”.",
    "data-field-unless": "Keeps it only then.",
    "data-field-each":
      "Repeats the element over an array, an object's values or one lone value. Its paths are read from each entry, and `.` is the entry itself.",
  }),
  properties: [height("With `data-follow`: the greatest height.", "60svh")],
  states: terms({
    "data-loading": "A request is under way.",
    "data-error": "The latest load failed.",
    "data-empty": "The data has no items.",
  }),
  parts: terms({ message: "The first child while there is something to say." }),
  events: terms({
    "card-list:rendered": "The rows are up to date. Detail: `{ count }`.",
    "card-list:error": "A load failed. Detail: `{ message, status }`.",
  }),
  members: terms({
    "setItems(items)":
      "Shows these items at once, and drops any request under way. Also on the tag.",
    "getItems()": "A shallow copy of the items shown. Also on the tag.",
    "reload()": "Reads the source again. Its promise resolves when that has ended, well or not.",
  }),
};
