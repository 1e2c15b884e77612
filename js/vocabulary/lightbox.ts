import { label, scripted, terms } from "./settings.ts";
import type { Pattern } from "./types.ts";

export const lightbox: Pattern = {
  name: "lightbox",
  summary: "Links to pictures open in a modal deck.",
  attributes: scripted(
    {
      name: "data-lightbox",
      kind: "flag",
      on: ["*", "any element"],
      summary: "On a link to a picture, or on an element around such links.",
    },
    label("pictures", "Pictures", "The dialog's name."),
    label("close", "Close", "The name of its close button."),
    label("zoom", "Zoom", "The name of its zoom button."),
    label("prev", "Previous", "The name of the back arrow."),
    label("next", "Next", "The name of the forward arrow."),
    label("counter", "{index} / {count}", "The text of the counter."),
    label("failed", "This picture could not be loaded.", "Shown in place of one that fails."),
  ),
  parts: terms({
    lightbox: "The `<dialog>`. It is at the end of the body while it is open.",
    deck: "The row of pictures.",
    picture: "A `<figure>`, with a picture and its caption.",
    message: "What is said of one that fails.",
    counter: "The text “3 / 12”.",
    prev: "The back arrow.",
    next: "The forward arrow.",
    zoom: "The zoom button.",
    close: "The close button.",
  }),
  events: terms({
    "lightbox:open": "It opened. `detail` has the picture's `index` and `link`.",
    "lightbox:change": "Another picture shows. `detail` is the same.",
    "lightbox:close": "It closed.",
  }),
  members: terms({ "open(index?)": "Opens it at a picture.", "close()": "Closes it." }),
};
