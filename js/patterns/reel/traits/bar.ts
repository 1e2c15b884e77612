// The bar of generated buttons.

import { isPart, part, removePart, setAttributes } from "../../../core/dom/elements.ts";
import { clamp } from "../../../core/values/numbers.ts";
import type { Engine } from "../engine.ts";
import { indexOfSlot, stopOf } from "../geometry.ts";
import { stepFrom } from "../navigation.ts";
import type { Reel } from "../types.ts";
import { createPlacer } from "./bar-place.ts";
import { bindCommands } from "./commands.ts";
import { bindKeys } from "./keys.ts";
import { describeItem, isTimeline, plays } from "./trait.ts";

const dotWidth = 24;
const roomForButtons = 132;
const mostDots = 15;

/**
 * The tag of a bar that stands before its reel. A morph would mistake a `<div>` there
 * for the reel itself.
 */
const unmatchedTag = "pw-controls" as "div";

const createButton = (name: string, command: string): HTMLButtonElement =>
  part("button", name, { type: "button", command: `--${command}` });

function tagFor(engine: Engine): "li" | "div" {
  if (engine.element.localName === "li") return "li";
  return plays(engine) ? unmatchedTag : "div";
}

/**
 * Gives the bar these children. Those that stay are not moved, because a move would drop the focus.
 */
function setChildren(bar: HTMLElement, wanted: Element[]): void {
  for (const child of Array.from(bar.children)) if (!wanted.includes(child)) child.remove();
  for (const [place, child] of wanted.entries())
    if (bar.children[place] !== child) bar.insertBefore(child, bar.children[place] ?? null);
}

export function createBar(reel: Reel, engine: Engine): HTMLElement {
  const { element, options, state, attributes, on, detail } = engine;
  const bar = part(tagFor(engine), "controls");
  const status = part("span", "status", { "aria-live": "polite" });
  const toggle = createButton("toggle", "pause");
  const prev = createButton("prev", "prev");
  const next = createButton("next", "next");
  const attach = createPlacer(engine, bar);
  /** The index that each dot leads to. */
  let pages: number[] = [];
  let dots = new Map<number, HTMLButtonElement>();
  let wasSteered = false;
  let width = 0;

  const has = (kind: string): boolean =>
    (options.controls || (isTimeline(element) ? "arrows" : "")).includes(kind);
  const hasButtons = (): boolean => has("arrows") || has("dots") || has("counter") || plays(engine);

  function findPages(): number[] {
    const { track, items } = state;
    const found = [0];
    let slot = 0;
    for (;;) {
      const following = stepFrom(track, slot, 1, options.step);
      if (following >= items.length || stopOf(track, following) <= stopOf(track, slot))
        return found;
      found.push(following);
      slot = following;
    }
  }

  /** With many pages, only the dots around the current one are made. */
  function drawDots(): HTMLButtonElement[] {
    const { track, slot } = state;
    const current = pages.findLastIndex(
      (index) => stopOf(track, index) <= stopOf(track, indexOfSlot(track, slot)),
    );
    const count = clamp(Math.floor((width - roomForButtons) / dotWidth), 3, mostDots);
    const first = clamp(current - Math.floor(count / 2), 0, pages.length - count);
    const shown = pages.slice(first, first + count);
    dots = new Map(shown.map((index) => [index, dots.get(index) ?? createButton("dot", "go")]));
    return [...dots].map(([index, dot], place) => {
      const hasMoreBeyond =
        (place === 0 && first > 0) || (place === count - 1 && first + count < pages.length);
      return setAttributes(dot, {
        value: index,
        "data-pw-more": hasMoreBeyond,
        "aria-label": describeItem(engine, index),
        "aria-current": first + place === current && "true",
      });
    });
  }

  function draw(): void {
    if (!isPart(bar) || (!hasButtons() && !wasSteered && !bar.parentNode)) return;
    const wanted = [
      plays(engine) && toggle,
      has("arrows") && prev,
      ...drawDots(),
      ...engine.extraControls,
      has("arrows") && next,
      status,
    ].filter((child) => typeof child === "object");
    setChildren(bar, wanted);
    setAttributes(toggle, {
      command: state.isPlaying ? "--pause" : "--play",
      "aria-label": state.isPlaying ? options.labelPause : options.labelPlay,
    });
    attach();
  }

  // The width is read early. After the other traits have written, reading it would force a layout.
  on("clear", () => (width = element.clientWidth));
  on("apply", () => {
    if (!isPart(bar)) return;
    const { isVertical, sign } = state.axis;
    pages = has("dots") && state.track.max ? findPages() : [];
    prev.setAttribute("aria-label", options.labelPrev);
    next.setAttribute("aria-label", options.labelNext);
    attributes.set(element, {
      "data-pw-barless": state.hasRail || (state.track.max > 0 && hasButtons()),
    });
    bar.hidden = !state.track.max;
    // The bar goes in now, with the other changes, so that the browser restyles a
    // long reel only once.
    if (hasButtons() && !bar.firstChild) element[plays(engine) ? "before" : "after"](bar);
    if (isVertical) bar.removeAttribute("dir");
    else bar.dir = sign > 0 ? "ltr" : "rtl";
    bar.style.setProperty("--_turn", `${(isVertical ? 90 : 0) + (sign > 0 ? 0 : 180)}deg`);
  });
  on("status", draw);

  // Only moves that the reader asked for are read out, so autoplay stays quiet.
  on("steer", () => {
    wasSteered = true;
    draw();
  });
  on("settle", () => {
    if (wasSteered) status.textContent = describeItem(engine, detail().index);
    wasSteered = false;
  });

  bindKeys(reel, engine, bar);
  bindCommands(reel, engine, bar);
  engine.onDestroy(() => removePart(bar));
  return bar;
}
