import type { Controller, Optional } from "../../core/binding/pattern.ts";

export interface SlideAcceptSettings {
  label: string;
  activatedLabel: string;
  threshold: number;
  attention: "none" | "shimmer" | "pulse";
  disabled: boolean;
}

/** The data attributes, in camelCase. */
export type SlideAcceptOptions = Optional<SlideAcceptSettings>;

export interface SlideAcceptState {
  readonly activated: boolean;
  /** Returns the handle to the start. */
  reset(): void;
}

export type SlideAccept = SlideAcceptState & Controller<SlideAcceptOptions>;
export type SlideAcceptElement = SlideAcceptState & HTMLElement;

interface SlideAcceptEvents {
  "slide-accept:accept": CustomEvent<null>;
  "slide-accept:reset": CustomEvent<null>;
}

declare global {
  interface HTMLElementEventMap extends SlideAcceptEvents {}
  interface DocumentEventMap extends SlideAcceptEvents {}
  interface HTMLElementTagNameMap {
    "slide-accept": SlideAcceptElement;
  }
}
