import { status, statusLabel } from "./settings.ts";
import type { Pattern } from "./types.ts";

export const elements: Pattern = {
  name: "elements",
  summary: "Every standard element is styled. A few attributes cover what HTML has no element for.",
  attributes: [
    status("Makes an `<aside>` a callout and a `<mark>` a badge, and colours a `<button>`."),
    statusLabel,
    {
      name: "data-variant",
      kind: "choice",
      values: ["solid", "outline", "quiet"],
      default: "solid",
      summary: "The weight of a button. On a link, any of them makes it look like a button.",
    },
  ],
};
