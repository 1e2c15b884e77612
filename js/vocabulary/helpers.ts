import { label, scripted, terms } from "./settings.ts";
import type { Pattern } from "./types.ts";

export const copy: Pattern = {
  name: "copy",
  summary: "A button that copies a block of code.",
  attributes: scripted(
    {
      name: "data-copy",
      kind: "flag",
      on: ["pre,html,body,main,:has(pre)", "a <pre>, or an element around one"],
      summary: "On a `<pre>`, or on any ancestor. `off` leaves one out.",
    },
    label("copy", "Copy", "The button's name."),
    label("copied", "Copied", "What it says after that."),
    label(
      "selected",
      "Selected: now copy it",
      "What it says where the page may not use the clipboard.",
    ),
  ),
  parts: terms({ copy: "The button, as the first child of the `<pre>`." }),
  events: terms({ "copy:done": "The clipboard has the `text` in `detail`." }),
};

export const themeToggle: Pattern = {
  name: "theme-toggle",
  summary:
    "A button that goes through the system's theme, light and dark, and remembers the choice.",
  attributes: scripted(
    {
      name: "data-theme-toggle",
      kind: "flag",
      on: ["button", "a <button>"],
      summary: "On a `<button>`.",
    },
    label("system", "Theme: system", "Its title while the page follows the system."),
    label("light", "Theme: light", "Its title while the page is light."),
    label("dark", "Theme: dark", "Its title while the page is dark."),
  ),
  events: terms({ "theme-toggle:change": "It was pressed. `detail` has the new `theme`." }),
  members: terms({ theme: "`system`, `light` or `dark`." }),
};

export const scroller: Pattern = {
  name: "scroller",
  summary: "A wide table or block of code scrolls by itself, and shows that there is more.",
};
