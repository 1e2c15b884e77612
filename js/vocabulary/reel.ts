import {
  align,
  columns,
  exactGap,
  exactSize,
  gap,
  height,
  justify,
  label,
  scripted,
  size,
  terms,
} from "./settings.ts";
import type { Attribute, Pattern } from "./types.ts";

const easings = "quad cubic quart quint sine expo circ back bounce elastic".split(" ");
const looks =
  "fade scroll tilt slide flow wipe flip cube fold page zoom burst skew blur cards shear spin scale shade shuffle stairs coverflow custom";

const behaviour: Attribute[] = [
  {
    name: "data-start",
    kind: "number",
    range: [0],
    default: "0",
    summary: "The index of the first item shown.",
  },
  {
    name: "data-step",
    kind: "number",
    range: [1],
    values: ["page"],
    default: "1",
    summary: "Items for each press of an arrow or a key.",
  },
  {
    name: "data-controls",
    kind: "tokens",
    bare: true,
    values: ["arrows", "dots", "counter", "none"],
    default: "none",
    summary: "What stands under the reel. Arrows and dots when bare.",
  },
  { name: "data-loop", kind: "flag", summary: "Endless in both directions." },
  {
    name: "data-autoplay",
    kind: "duration",
    bare: true,
    summary: "Moves on at this interval, 5 s when bare. Comes with a pause button.",
  },
  {
    name: "data-marquee",
    kind: "number",
    range: [1, 2000],
    bare: true,
    summary: "Glides without end, at so many px a second, 40 when bare. Comes with a pause button.",
  },
  {
    name: "data-hash",
    kind: "flag",
    summary: "The address follows the current item's id, or its number.",
  },
  {
    name: "data-duration",
    kind: "duration",
    default: "400ms",
    summary: "The length of a scripted move. As an option, also a function of the distance.",
  },
  {
    name: "data-easing",
    kind: "text",
    values: easings,
    default: "ease-out",
    summary: "Any CSS easing, or one of these. As an option, also a function of 0 to 1.",
  },
  {
    name: "data-effect",
    kind: "tokens",
    values: [...looks.split(" "), "cover", "reverse", "in", "out", "x", "y", "none"],
    default: "none",
    summary: "A look, and its modifiers. As an option, also `(item, progress) => void`.",
  },
  {
    name: "data-drag",
    kind: "choice",
    bare: true,
    values: ["on", "step", "off", "none"],
    default: "on",
    summary:
      "Mouse drag. `step` moves on release only. `none` keeps a finger out too. `off` and `none` also work on a part of an item.",
  },
  {
    name: "data-wheel",
    kind: "choice",
    bare: true,
    values: ["on", "step", "off"],
    default: "off",
    summary:
      "The wheel moves the reel, and the page again at its ends. `step` is one item for each gesture.",
  },
  {
    name: "data-auto-height",
    kind: "number",
    range: [0],
    bare: true,
    summary: "The height follows the current item. A value is the least height, in px.",
  },
  {
    name: "data-frozen",
    kind: "flag",
    summary: "Ignores the reader's input. A script can still move it.",
  },
];

const feel: Attribute[] = [
  {
    name: "data-friction",
    kind: "number",
    range: [0.01, 1],
    default: "0.08",
    summary: "The share of its speed that a thrown reel loses in each frame, from 0.01 to 1.",
  },
  {
    name: "data-edge-friction",
    kind: "number",
    range: [0, 1],
    default: "0.7",
    summary: "How much the ends resist a drag, from 0 to 1.",
  },
  {
    name: "data-smoothing",
    kind: "number",
    range: [0, 0.99],
    default: "0 for a drag, 0.75 for the wheel",
    summary: "How far the reel lags behind, from 0 to 0.99.",
  },
  {
    name: "data-drag-speed",
    kind: "number",
    range: [0],
    default: "1",
    summary: "Pixels of reel for each pixel of mouse.",
  },
  {
    name: "data-drag-threshold",
    kind: "number",
    range: [0],
    default: "5",
    summary: "Pixels before a press becomes a drag.",
  },
  {
    name: "data-flick",
    kind: "number",
    range: [0],
    bare: true,
    values: ["off"],
    default: "0.3",
    summary: "The speed, in px/ms, from which a release is a throw.",
  },
  {
    name: "data-wheel-speed",
    kind: "number",
    range: [0],
    default: "1",
    summary: "Pixels of reel for each pixel of wheel.",
  },
];

const labels = [
  label("prev", "Previous", "The name of the back arrow."),
  label("next", "Next", "The name of the forward arrow."),
  label("play", "Play", "The name of the toggle while paused."),
  label("pause", "Pause", "The name of the toggle while playing."),
  label(
    "item",
    "{index} of {count}",
    "The name of a dot and of a slide, and what is read out after a move.",
  ),
  label("counter", "{index} / {count}", "The text of the counter."),
  label("carousel", "carousel", "What a screen reader calls the reel."),
  label("slide", "slide", "What a screen reader calls a `<div>` item."),
];

export const reel: Pattern = {
  name: "reel",
  summary: "A row that scrolls and snaps. With the script, a full carousel.",
  tokens: terms({
    reel: "Each child is an item. An `<article>` becomes a card.",
    deck: "One item fills the reel.",
    screen: "Slides that fill the window, with type to match.",
    vertical: "The reel scrolls up and down.",
    reverse: "The first item is at the far end.",
  }),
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
    {
      name: "data-contain",
      kind: "flag",
      default: "on, but off for a centred `coverflow` or `stairs`",
      summary: "With `off`, the first and last items reach the snap line too.",
    },
    ...scripted(...behaviour, ...feel, ...labels),
  ],
  properties: [
    exactGap,
    {
      ...exactSize,
      summary: "An exact length in place of `data-size`, or `auto` for each item's own size.",
    },
    height("The height of the reel.", "auto, or 24rem when vertical"),
    {
      name: "--pw-indent",
      summary: "Room at both ends, where the neighbours show.",
      default: "0px",
    },
    {
      name: "--pw-progress",
      summary:
        "Set on each item in view by the `custom` effect: -1 when it has passed, 0 at rest, 1 when it is still to come.",
    },
  ],
  states: terms({
    "data-current": "On the current item.",
    "data-overflow": "On a reel that has something to scroll. Without it, the controls are hidden.",
  }),
  parts: terms({
    controls:
      "The bar of buttons. It follows the reel in the DOM, or stands before one that plays.",
    prev: "The back arrow.",
    next: "The forward arrow.",
    dot: "A dot. The current one has `aria-current`.",
    counter: "The text “3 / 12”.",
    toggle: "The pause button.",
    status: "The hidden text that is read out after a move.",
    rail: "An empty last child that does the snapping for a loop or an effect.",
  }),
  commands: terms({
    "--prev": "One step back.",
    "--next": "One step on.",
    "--go": "Goes to the index in the button's `value`.",
    "--play": "Starts autoplay or the marquee.",
    "--pause": "Pauses it.",
  }),
  events: terms({
    "reel:ready": "The reel is bound.",
    "reel:before-change": "A scripted move is about to change the index. Cancelable.",
    "reel:change": "The current item changed.",
    "reel:move-start": "A move of any kind began.",
    "reel:move": "The position changed.",
    "reel:settle": "The reel came to rest.",
    "reel:drag-start": "A mouse drag is about to begin. Cancelable.",
    "reel:drag-move": "The mouse moved in a drag.",
    "reel:drag-end": "The mouse let go.",
    "reel:touch-start": "A finger took hold of the reel.",
    "reel:touch-end": "The last finger let go.",
    "reel:wheel-start": "A wheel gesture began.",
    "reel:wheel-end": "It ended.",
    "reel:layout":
      "The size or the items changed. Cancel it, and the current item is not lined up again.",
    "reel:update": "The options changed.",
    "reel:destroy": "The reel is being released.",
  }),
  members: terms({
    element: "The reel's element.",
    options: "Its settings, as read.",
    index: "The current index. During a scripted move, the one that it is going to.",
    item: "The current item.",
    items: "All rendered items.",
    position: "Pixels from the start, whichever way the reel runs.",
    progress: "From 0 to 1.",
    direction: "Of the latest move: 1 forwards, -1 backwards, 0 before any.",
    atStart: "Whether it is at its start. Never true in an endless loop.",
    atEnd: "Whether it is at its end.",
    moving: "Whether it is moving, or held.",
    playing: "Whether autoplay is on and not paused by its button.",
    "to(index, options?)":
      "Goes to an item. Options are `duration`, `easing` and, in a loop, `direction` (1 or -1).",
    "by(count, options?)": "Moves by so many items.",
    "next(options?)": "One `data-step` on.",
    "prev(options?)": "One `data-step` back.",
    "moveTo(px, options?)":
      "Goes to a position or, if the reel snaps, to the nearest place where it can rest.",
    "snap(options?)": "Lines up the nearest item.",
    "stop()": "Ends a move now.",
    "play(interval?)": "Starts autoplay.",
    "pause()": "Pauses it.",
    "indexOf(node)": "The index of the item that holds a node, or -1.",
    "indexAt(px)": "The index that rests nearest to a position.",
    "positionOf(index)": "The position at which an item rests.",
    "refresh()": "Measures again. The reel does so itself when its size or its items change.",
    "use(trait)": "Runs a trait, and returns the function that removes it.",
  }),
};
