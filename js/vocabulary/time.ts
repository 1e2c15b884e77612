import { scripted } from "./settings.ts";
import type { Pattern } from "./types.ts";

export const time: Pattern = {
  name: "time",
  summary: "Rewrites a `<time>` in the page's language and the reader's time zone.",
  attributes: scripted(
    {
      name: "data-format",
      kind: "choice",
      values: ["relative", "date", "time", "datetime", "duration", "text"],
      summary: "How to show the `datetime`. `text` leaves it as written.",
    },
    {
      name: "data-time-zone",
      kind: "text",
      on: ["*", "a <time>, or an element around one"],
      summary:
        "On it or an ancestor: `UTC`, a name such as `Europe/Paris`, or `local`. Times show in that zone, with its name.",
    },
  ),
};

export const number: Pattern = {
  name: "number",
  summary: "Rewrites a `<data>` as a number in the page's language.",
  attributes: scripted(
    {
      name: "data-format",
      kind: "choice",
      values: ["number", "percent", "currency", "compact", "bytes", "text"],
      summary: "How to show the `value`. `text` leaves it as written.",
    },
    {
      name: "data-currency",
      kind: "text",
      on: ["*", "a <data>, or an element around one"],
      summary: "On it or an ancestor: a code such as `EUR`.",
    },
    {
      name: "data-digits",
      kind: "number",
      range: [0, 20],
      on: ["data", "a <data>"],
      summary: "How many decimals to show.",
    },
  ),
};
