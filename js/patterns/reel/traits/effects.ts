// Tells the stylesheet which items do which look, and over which stretch of scrolling. The looks are in css/effects/.

import css from "../../../../css/effects/index.css";
import { adoptStyles } from "../../../core/adopt.ts";
import { prefersReducedMotion } from "../../../core/dom.ts";
import { clamp } from "../../../core/numbers.ts";
import { styleEdits } from "../../../core/styles.ts";
import { indexOfSlot, limitPosition, slack, slotsNear, spanOf, stopOf } from "../geometry.ts";
import { isAmong, parseEffect, rowLooks, type Effect } from "../looks.ts";
import { stickyInset } from "../sticky.ts";
import type { BuiltInTrait } from "./trait.ts";

/** The stylesheet registers it too, but that has no effect from inside a shadow root. */
function registerAway(): void {
  try {
    CSS.registerProperty({ name: "--_away", syntax: "<number>", inherits: false, initialValue: "0" });
  } catch {
    // It is registered already, or the browser can't.
  }
}

export const effects: BuiltInTrait = (_, { element, options, state, on, createMarks }) => {
  const styles = styleEdits();
  const attributes = createMarks();
  const hasTimelines = CSS.supports("animation-timeline:scroll()");
  let effect: Effect | undefined;
  let dressed = new Set<HTMLElement>();
  let inset: string | undefined;
  /** The slot that the reel is leaving. */
  let outgoing = 0;

  function undress(item?: HTMLElement): void {
    styles.undo(item);
    attributes.undo(item);
  }

  /** How many items away a slot is: below 0 once it has passed, and above 0 while it is still to come. */
  function progressOf(slot: number, position: number): number {
    const distance = clamp(position, stopOf(state.track, slot), stopOf(state.track, slot, 1)) - position;
    return Math.abs(distance) < slack ? 0 : distance / pitchOf(slot);
  }

  const pitchOf = (slot: number): number => Math.min(spanOf(state.track, slot).size, state.track.view) + state.track.gap;

  function dress(item: HTMLElement, slot: number, progress: number, { look, cover }: Effect): void {
    const side = Math.sign(progress);
    const depth = look === "stairs" || (look === "cards" && side > 0) ? 3 : 1;
    const away = Math.min(Math.abs(progress) / depth, 1);
    const isPinned = !isAmong(rowLooks, look);
    const isOnTop = { cover: side > 0, reverse: side < 0, in: slot !== outgoing, out: slot === outgoing }[cover!];
    const role = !side ? "" : isPinned && away > 0.998 ? "away" : `moving ${look} ${cover ? (isOnTop ? "top" : "under") : side > 0 ? "next" : "past"}`;
    const from = stopOf(state.track, slot, side > 0 ? 0 : 1) + state.origin;
    const to = from - side * depth * pitchOf(slot);

    attributes.set(item, { "data-pw-look": `${isPinned ? "pin" : ""} ${role}` });
    styles.set(item, {
      "--_side": side,
      inset: isPinned ? inset : undefined,
      "z-index": cover && side ? 8 + Number(isOnTop) : Math.max(9 - Math.round(look === "cards" ? Math.ceil(progress) : Math.abs(progress)), 0),
      // Where sticky items are offset, so are scroll timelines.
      ...(hasTimelines && !inset
        ? {
            "animation-timeline": `scroll(${state.axis.isVertical ? "y" : "x"})`,
            "animation-range": `${Math.min(from, to)}px ${Math.max(from, to)}px`,
            "animation-direction": side > 0 ? "reverse" : "normal",
          }
        : { "animation-delay": `${-away}s`, "animation-play-state": "paused" }),
    });
    if (look === "page" && side < 0 && role !== "away") styles.set(element, { "--_turned": away });
  }

  on("clear", () => {
    undress();
    dressed.clear();
  });

  on("apply", () => {
    const { effect: chosen } = options;
    const { isVertical, sign } = state.axis;
    const isOn = state.hasRail && chosen && !prefersReducedMotion().matches;
    effect = isOn ? parseEffect(typeof chosen === "string" ? chosen : "custom") : undefined;
    outgoing = state.slot;
    if (!effect) return;
    adoptStyles(element, css);
    if (element.getRootNode() instanceof ShadowRoot) registerAway();
    const isUpright = effect.axis ? effect.axis === "y" : isVertical;
    const forwards = isUpright === isVertical ? sign : !isUpright && getComputedStyle(element).direction === "rtl" ? -1 : 1;
    styles.set(element, { "--_dx": isUpright ? 0 : forwards, "--_dy": isUpright ? forwards : 0, "--_across": Number(!effect.axis), "--_space": `${state.track.gap}px` });
  });

  on("draw", () => {
    if (!effect) return;
    const { track, axis } = state;
    inset = stickyInset(element, axis);
    const position = limitPosition(track, state.position);
    const slots = slotsNear(track, position, 3);
    const left = dressed;
    dressed = new Set();
    const firstAhead = slots.find((slot) => progressOf(slot, position) >= 0) ?? outgoing;
    outgoing = clamp(outgoing, firstAhead - Math.sign(progressOf(firstAhead, position)), firstAhead);
    if (effect.look === "page") styles.set(element, { "--_turned": 0 });

    for (const slot of slots) {
      const item = state.items[indexOfSlot(track, slot)]!;
      const progress = progressOf(slot, position);
      left.delete(item);
      dressed.add(item);
      if (typeof options.effect === "function") options.effect(item, clamp(progress, -1, 1));
      else if (effect.look === "custom") styles.set(item, { "--pw-progress": clamp(progress, -1, 1) });
      else dress(item, slot, progress, effect);
    }
    for (const item of left) undress(item);
  });

  return () => undress();
};
