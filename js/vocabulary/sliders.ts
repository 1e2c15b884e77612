import { scripted, terms } from "./settings.ts";
import type { Pattern } from "./types.ts";

export const slideAccept: Pattern = {
  name: "slide-accept",
  summary: "A button that is pressed by sliding a handle to the end.",
  tag: "slide-accept",
  attributes: scripted(
    { name: "data-slide-accept", kind: "flag", summary: "On the element around the button." },
    {
      name: "data-label",
      kind: "text",
      default: "your text, else “Slide to confirm”",
      summary: "The text on the track.",
    },
    {
      name: "data-activated-label",
      kind: "text",
      default: "Confirmed!",
      summary: "The text once accepted.",
    },
    {
      name: "data-threshold",
      kind: "number",
      range: [1, 100],
      default: "90",
      summary: "How far the handle must go, in percent.",
    },
    {
      name: "data-attention",
      kind: "choice",
      values: ["none", "shimmer", "pulse"],
      default: "none",
      summary: "A hint that plays for five seconds each time it comes into view.",
    },
    {
      name: "data-disabled",
      kind: "flag",
      summary: "Disables one that has no button. Otherwise, disable the button.",
    },
  ),
  states: terms({ "data-activated": "It has been accepted." }),
  parts: terms({
    track: "The pill. It also has the class `slide-track`.",
    handle: "The slider. It also has the class `slide-handle`.",
    label: "The text on the track.",
  }),
  events: terms({
    "slide-accept:accept": "It was accepted, and its button has been pressed.",
    "slide-accept:reset": "It went back to the start after that.",
  }),
  members: terms({
    activated: "Whether it has been accepted. Also on the tag.",
    "reset()": "Returns it to the start. Also on the tag.",
  }),
};

export const scrollSafe: Pattern = {
  name: "scroll-safe",
  summary: "A range input that stays as it is when the page is scrolled over it.",
  attributes: scripted(
    { name: "data-scroll-safe", kind: "flag", summary: 'On an `<input type="range">`.' },
    {
      name: "data-hold",
      kind: "duration",
      default: "300ms",
      summary: "How long a finger must rest before it sets the value.",
    },
    {
      name: "data-ticks",
      kind: "text",
      summary: "The values to mark, such as `0 25 50`. It beats a `<datalist>`.",
    },
  ),
  properties: [
    { name: "--pw-track-size", default: "4px", summary: "The thickness of the track." },
    { name: "--pw-track-active-size", default: "20px", summary: "Its thickness while in use." },
    { name: "--pw-thumb-size", default: "20px", summary: "The diameter of the thumb." },
    { name: "--pw-track-radius", default: "10px", summary: "The rounding of the track's ends." },
    {
      name: "--pw-track-opacity",
      default: "0.15",
      summary: "The strength of the part that isn't filled.",
    },
    { name: "--pw-tick-size", default: "4px", summary: "The diameter of a tick." },
    {
      name: "--pw-tick-active-color",
      default: "white",
      summary: "The colour of ticks on the fill.",
    },
  ],
  states: terms({ "data-active": "A pointer is setting the value." }),
};
