import { status, statusLabel } from "./settings.ts";
import type { Pattern } from "./types.ts";

export const elements: Pattern = {
  name: "elements",
  summary: "Every standard element is styled. A few attributes cover what HTML has no element for.",
  attributes: [
    status(
      "Makes an `<aside>` a callout and a `<mark>` a badge, and gives its tone to a button, a card, a stats tile, a `<tr>`, a `<details>`, a `<meter>` or a `<progress>`.",
    ),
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
