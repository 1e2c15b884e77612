import { align, columns, exactGap, exactSize, gap, height, justify, size } from "./settings.ts";
import type { Pattern } from "./types.ts";

export const reel: Pattern = {
  name: "reel",
  summary: "A row that scrolls and snaps.",
  tokens: [
    { name: "reel", summary: "Each child is an item. An `<article>` becomes a card." },
    { name: "deck", summary: "One item fills the reel." },
    { name: "vertical", summary: "The reel scrolls up and down." },
    { name: "reverse", summary: "The first item is at the far end." },
  ],
  attributes: [
    gap("m"),
    size("The size of an item or, with `data-columns`, its least size", "m"),
    columns,
    align("How items of unequal height line up."),
    justify("Where items sit when they don't fill the reel."),
    {
      name: "data-snap",
      kind: "choice",
      values: ["start", "center", "end", "none"],
      default: "start",
      summary: "The side at which items come to rest. `none` scrolls freely.",
    },
  ],
  properties: [
    exactGap,
    { ...exactSize, summary: "An exact length in place of `data-size`, or `auto` for each item's own size." },
    height("The height of the reel.", "auto, or 24rem when vertical"),
    { name: "--pw-indent", summary: "Room at both ends, where the neighbours show.", default: "0px" },
  ],
};
