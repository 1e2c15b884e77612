// Tells the stylesheet which items do which look, and over which stretch of scrolling. The looks
// are in css/effects/.

import css from "../../../../css/effects/index.css";
import { adoptStyles } from "../../../core/dom/adopt.ts";
import { prefersReducedMotion } from "../../../core/dom/elements.ts";
import { clamp } from "../../../core/values/numbers.ts";
import { styleEdits } from "../../../core/dom/styles.ts";
import { indexOfSlot, limitPosition, slack, slotsNear, spanOf, stopOf } from "../geometry.ts";
import {
  isAmong,
  parseEffect,
  rowLooks,
  type Cover,
  type CustomEffect,
  type Effect,
} from "../looks.ts";
import { stickyInset } from "../sticky.ts";
import { placeSheet, turnSheet } from "./sheet.ts";
import { itemIn, type BuiltInTrait } from "./trait.ts";

/**
 * Registers the property that the looks animate. The stylesheet does so too, but @property has no
 * effect in a shadow root.
 */
function registerAway(): void {
  try {
    CSS.registerProperty({
      name: "--_away",
      syntax: "<number>",
      inherits: false,
      initialValue: "0",
    });
  } catch {
    // It is registered already, or the browser can't.
  }
}

const wordsOf = (written = ""): string => written.trim().toLowerCase().replace(/\s+/g, " ");

/** Over how many items a look plays out, on one side of the current item. */
function depthOf(look: string, side: number): number {
  const isDeep = look === "stairs" || look === "coverflow" || (look === "cards" && side > 0);
  return isDeep ? 3 : 1;
}

export const effects: BuiltInTrait = (reel, engine) => {
  const { element, options, state, on, listen, createMarks } = engine;
  const styles = styleEdits();
  const attributes = createMarks();
  const hasTimelines = CSS.supports("animation-timeline:scroll()");
  let effect: Effect | undefined;
  /** The items that have an effect's attributes and styles at present. */
  let dressed = new Set<HTMLElement>();
  let inset: string | undefined;
  /** The slot that the reel is leaving. */
  let outgoing = 0;
  let isSearching = false;

  function undress(item?: HTMLElement): void {
    styles.undo(item);
    attributes.undo(item);
  }

  /**
   * How many items away a slot is: below 0 once it has passed, and above 0 while it
   * is still to come.
   */
  function progressOf(slot: number, position: number): number {
    const distance =
      clamp(position, stopOf(state.track, slot), stopOf(state.track, slot, 1)) - position;
    return Math.abs(distance) < slack ? 0 : distance / pitchOf(slot);
  }

  const pitchOf = (slot: number): number =>
    Math.min(spanOf(state.track, slot).size, state.track.view) + state.track.gap;

  /**
   * Runs the author's function, and notes the styles that it sets, so that they can be taken back.
   */
  function callCustom(custom: CustomEffect, item: HTMLElement, progress: number): void {
    const read = (): Map<string, string> =>
      new Map(Array.from(item.style, (name) => [name, item.style.getPropertyValue(name)]));
    const before = read();
    custom(item, progress);
    for (const [name, value] of read()) {
      if (before.get(name) === value) continue;
      item.style.setProperty(name, before.get(name) ?? null);
      styles.set(item, { [name]: value });
    }
  }

  const isOnTop = (slot: number, side: number, cover: Cover): boolean =>
    ({ cover: side > 0, reverse: side < 0, in: slot !== outgoing, out: slot === outgoing })[cover];

  /** The word that tells the stylesheet which of a look's two halves a moving item plays. */
  function halfOf(slot: number, side: number, cover?: Cover): string {
    if (cover) return isOnTop(slot, side, cover) ? "top" : "under";
    return side > 0 ? "next" : "past";
  }

  /** The z-index of an item: the nearer it is to the current one, the higher. */
  function layerOf(slot: number, progress: number, { look, cover }: Effect): number {
    if (cover && progress) return 8 + Number(isOnTop(slot, Math.sign(progress), cover));
    const distance = look === "cards" ? Math.ceil(progress) : Math.abs(progress);
    return Math.max(9 - Math.round(distance), 0);
  }

  /**
   * The styles that tie an item's animation to the scrolling or, without scroll timelines, hold it
   * at the right moment.
   */
  function timingOf(
    slot: number,
    side: number,
    depth: number,
    away: number,
  ): Record<string, string> {
    // The WebKit fault that offsets sticky items offsets scroll timelines too. See sticky.ts.
    if (!hasTimelines || inset)
      return { "animation-delay": `${-away}s`, "animation-play-state": "paused" };
    const from = stopOf(state.track, slot, side > 0 ? 0 : 1) + state.origin;
    const to = from - side * depth * pitchOf(slot);
    return {
      "animation-timeline": `scroll(${state.axis.isVertical ? "y" : "x"})`,
      "animation-range": `${Math.min(from, to)}px ${Math.max(from, to)}px`,
      "animation-direction": side > 0 ? "reverse" : "normal",
    };
  }

  function dressCustom(item: HTMLElement, slot: number, progress: number, { cover }: Effect): void {
    if (cover) {
      const isMoving = Math.abs(progress) < 1;
      attributes.set(item, { "data-pw-look": "pin custom" });
      styles.set(item, {
        inset,
        "z-index": isMoving
          ? 8 + Number(isOnTop(slot, Math.sign(progress), cover))
          : Math.max(7 - Math.round(Math.abs(progress)), 0),
      });
    }
    if (typeof options.effect === "function")
      callCustom(options.effect, item, clamp(progress, -1, 1));
    else styles.set(item, { "--pw-progress": clamp(progress, -1, 1) });
  }

  function dress(item: HTMLElement, slot: number, progress: number, chosen: Effect): void {
    const { look, cover } = chosen;
    const side = Math.sign(progress);
    const depth = depthOf(look, side);
    const away = Math.min(Math.abs(progress) / depth, 1);
    const isStaged = !isAmong(rowLooks, look);
    // An item that is fully away keeps its place in the row, so that find-in-page can scroll to it.
    const isPinned = isStaged && away <= 0.998;
    let role = "";
    if (isStaged && !isPinned) role = "away";
    else if (side) role = `moving ${look} ${halfOf(slot, side, cover)}`;

    attributes.set(item, { "data-pw-look": `${isPinned ? "pin" : ""} ${role}` });
    styles.set(item, {
      "--_side": side,
      inset: isPinned ? inset : undefined,
      "z-index": layerOf(slot, progress, chosen),
      ...timingOf(slot, side, depth, away),
    });
  }

  function drawSheet(look: string, firstAhead: number, position: number): void {
    const turned = clamp(1 - progressOf(firstAhead, position), 0, 1) % 1;
    const { kind, face } = turnSheet(
      look,
      turned,
      [firstAhead - 1, firstAhead].map((slot) => state.items[indexOfSlot(state.track, slot)]),
    );
    attributes.set(element, { "data-pw-sheet": kind || true });
    styles.set(element, { "--_turned": turned, "--_picture": face, "--_sheet-inset": inset });
  }

  on("clear", () => {
    // The stylesheet centres a coverflow unless the author says otherwise, and the
    // script must agree with it.
    if (!element.hasAttribute("data-snap"))
      options.snap = options.effect === "coverflow" ? "center" : "start";
    undress();
    dressed.clear();
  });

  function readEffect(): Effect | undefined {
    const { effect: chosen } = options;
    if (!state.hasRail || !chosen || prefersReducedMotion().matches) return undefined;
    // Beside a function, the attribute may still hold words such as “custom cover”.
    const words = typeof chosen === "string" ? chosen : wordsOf(element.dataset.effect);
    return parseEffect(words) ?? { look: "custom" };
  }

  /**
   * Whether a look runs with its axis (1) or against it (-1). That axis may lie across the reel.
   */
  function signOf(isUpright: boolean): number {
    if (isUpright === state.axis.isVertical) return state.axis.sign;
    return !isUpright && getComputedStyle(element).direction === "rtl" ? -1 : 1;
  }

  on("apply", () => {
    effect = readEffect();
    outgoing = state.slot;
    if (!effect) return;
    adoptStyles(element, css);
    if (element.getRootNode() instanceof ShadowRoot) registerAway();
    const isUpright = effect.axis ? effect.axis === "y" : state.axis.isVertical;
    const forwards = signOf(isUpright);
    const { offsetWidth = 0, offsetHeight = 0 } = state.items[0] ?? {};
    const length = isUpright ? offsetHeight : offsetWidth;
    const breadth = isUpright ? offsetWidth : offsetHeight;
    styles.set(element, {
      "--_dx": isUpright ? 0 : forwards,
      "--_dy": isUpright ? forwards : 0,
      "--_across": Number(!effect.axis),
      "--_space": `${state.track.gap}px`,
      "--_length": `${length}px`,
      "--_breadth": `${breadth}px`,
      "--_half-view": state.track.view / 2 / (length || 1),
      ...placeSheet(engine),
    });
  });

  on("draw", () => {
    if (!effect) return;
    const { track, axis } = state;
    inset = stickyInset(element, axis);
    const position = limitPosition(track, state.position);
    const slots = slotsNear(track, position, 3).filter(
      (slot) => !isSearching || Math.abs(progressOf(slot, position)) < 1,
    );
    const stale = dressed;
    dressed = new Set();
    const firstAhead = slots.find((slot) => progressOf(slot, position) >= 0) ?? outgoing;
    outgoing = clamp(
      outgoing,
      firstAhead - Math.sign(progressOf(firstAhead, position)),
      firstAhead,
    );
    if (isAmong("page fold", effect.look)) drawSheet(effect.look, firstAhead, position);

    for (const slot of slots) {
      const item = itemIn(state, slot);
      const progress = progressOf(slot, position);
      stale.delete(item);
      dressed.add(item);
      if (effect.look === "custom") dressCustom(item, slot, progress, effect);
      else dress(item, slot, progress, effect);
    }
    for (const item of stale) undress(item);
  });

  function setSearching(isOn: boolean): void {
    if (isOn === isSearching) return;
    isSearching = isOn;
    engine.run("draw");
  }

  // Find-in-page won't scroll to an item that is pinned under another, because it seems to be in
  // view. So while the reader searches, such items go back to their places in the row.
  listen(
    window,
    "keydown",
    ({ key, ctrlKey, metaKey }) =>
      setSearching(key === "F3" || ((ctrlKey || metaKey) && /^[fg]$/i.test(key))),
    { capture: true },
  );
  listen(window, "pointerdown", () => setSearching(false), { capture: true });
  listen(window, "focus", () => setSearching(false));

  // A search from the browser's menu shows itself only by selecting its match.
  listen(document, "selectionchange", () => {
    const selection = getSelection();
    if (!effect || !selection || selection.isCollapsed || element.matches(":active")) return;
    const index = reel.indexOf(selection.anchorNode);
    if (index >= 0 && index === reel.indexOf(selection.focusNode))
      void reel.to(index, { duration: 0 });
  });

  return () => undress();
};
