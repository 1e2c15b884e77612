import type { Controller, Optional } from "../../core/binding/pattern.ts";
import type { Ease } from "./curve.ts";
import type { Snap } from "./geometry.ts";
import type { CustomEffect } from "./looks.ts";

/** A reel's attributes, as it read them. Durations are in milliseconds. */
export interface ReelSettings {
  snap: Snap;
  start: number;
  step: number | "page";
  controls: string;
  loop: boolean;
  autoplay: number | false;
  duration: number | ((distance: number) => number);
  easing: string | Ease;
  effect: string | CustomEffect | false;
  drag: "on" | "step" | "none" | false;
  wheel: "on" | "step" | false;
  autoHeight: number | false;
  frozen: boolean;
  contain: boolean;
  hash: boolean;
  /** In pixels a second. */
  marquee: number | false;
  friction: number;
  edgeFriction: number;
  smoothing: number | false;
  dragSpeed: number;
  dragThreshold: number;
  flick: number | false;
  wheelSpeed: number;
  labelPrev: string;
  labelNext: string;
  labelPlay: string;
  labelPause: string;
  labelItem: string;
  labelCarousel: string;
  labelSlide: string;
  labelCounter: string;
}

type Switches = "controls" | "autoplay" | "drag" | "wheel" | "autoHeight" | "flick" | "marquee";
type Loose = "autoplay" | "duration";

/** The data attributes, in camelCase. */
export type ReelOptions = Optional<
  {
    [Name in keyof ReelSettings]:
      | ReelSettings[Name]
      | (Name extends Switches ? boolean : never)
      | (Name extends "drag" | "wheel" | "contain" ? "off" : never)
      | (Name extends Loose ? string : never);
  } & { layout: string; gap: string; size: string; columns: number; align: string; justify: string }
>;

export interface MoveOptions {
  duration?: ReelSettings["duration"] | string;
  easing?: ReelSettings["easing"];
  /** In a loop: 1 goes forwards and -1 backwards. Without it, the reel takes the short way. */
  direction?: number;
}

export interface ReelDetail {
  index: number;
  /** The index before the latest change. */
  previous: number;
  item: HTMLElement | undefined;
  direction: number;
  position: number;
  progress: number;
}

/** Adds behaviour to a reel, and returns its clean-up. */
export type Trait = (reel: Reel) => (() => void) | void;

/** Each move returns a promise that resolves at rest, or when another move overtakes it. */
export interface Reel extends Controller<ReelOptions> {
  readonly element: HTMLElement;
  readonly options: Readonly<ReelSettings>;
  readonly index: number;
  readonly item: HTMLElement | undefined;
  readonly items: HTMLElement[];
  /** Pixels from the start, whichever way the reel runs. */
  readonly position: number;
  /** From 0 to 1. */
  readonly progress: number;
  /** The direction of the latest move: 1 forwards, -1 backwards, or 0 before any. */
  readonly direction: number;
  readonly atStart: boolean;
  readonly atEnd: boolean;
  readonly moving: boolean;
  readonly playing: boolean;
  to(this: void, index: number, options?: MoveOptions): Promise<void>;
  by(this: void, count: number, options?: MoveOptions): Promise<void>;
  next(this: void, options?: MoveOptions): Promise<void>;
  prev(this: void, options?: MoveOptions): Promise<void>;
  /** A reel that snaps goes to the nearest place where it can rest. */
  moveTo(this: void, position: number, options?: MoveOptions): Promise<void>;
  /** Lines up the nearest item. */
  snap(this: void, options?: MoveOptions): Promise<void>;
  stop(this: void): void;
  play(this: void, interval?: number | string): void;
  pause(this: void): void;
  /** The index of the item that holds this node, or -1. */
  indexOf(this: void, node: Node | null): number;
  indexAt(this: void, position: number): number;
  positionOf(this: void, index: number): number;
  refresh(this: void): void;
  /** Returns the function that removes the trait. */
  use(this: void, trait: Trait): () => void;
}

export type ReelEventName =
  | "ready"
  | "before-change"
  | "change"
  | "move-start"
  | "move"
  | "settle"
  | "drag-start"
  | "drag-move"
  | "drag-end"
  | "touch-start"
  | "touch-end"
  | "wheel-start"
  | "wheel-end"
  | "layout"
  | "update"
  | "destroy";

type ReelEvents = { [Name in ReelEventName as `reel:${Name}`]: CustomEvent<ReelDetail> };

declare global {
  interface HTMLElementEventMap extends ReelEvents {}
  interface DocumentEventMap extends ReelEvents {}
}
