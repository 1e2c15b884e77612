import { exactGap, exactSize, gap, size, status, statusLabel } from "./settings.ts";
import type { Pattern } from "./types.ts";

export const timeline: Pattern = {
  name: "timeline",
  summary: "Entries on a spine: down the page, in a zig-zag, or across.",
  tokens: [
    {
      name: "timeline",
      summary:
        "Each child is an entry. A leading `<time>` is its stamp, and an `<article>` is a card.",
    },
    {
      name: "alternate",
      summary:
        "Entries take turns on each side of the spine, from 600 px. Works without `timeline` too.",
    },
    { name: "horizontal", summary: "Entries of equal height scroll along the spine, from 600 px." },
  ],
  attributes: [
    gap("1.5rem"),
    size("The width of the stamp column or, when horizontal, of an entry", "7rem or 17.5rem"),
    status("On an entry: gives its dot a colour and a sign."),
    statusLabel,
  ],
  properties: [exactGap, exactSize],
};
