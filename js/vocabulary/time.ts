import { scripted } from "./settings.ts";
import type { Pattern } from "./types.ts";

export const time: Pattern = {
  name: "time",
  summary: "Rewrites a `<time>` in the page's language and the reader's time zone.",
  attributes: scripted({
    name: "data-format",
    kind: "choice",
    values: ["relative", "date", "time", "datetime", "duration"],
    summary: "How to show the `datetime`.",
  }),
};
