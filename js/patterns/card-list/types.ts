import type { Controller, Optional } from "../../core/binding/pattern.ts";

export interface CardListSettings {
  /** JSON text, or the data itself. */
  items: string | object;
  src: string;
  path: string;
  key: string;
  /** In milliseconds. */
  refresh: number | false;
  follow: boolean;
  labelLoading: string;
  labelEmpty: string;
  labelError: string;
  labelSkipped: string;
  labelGone: string;
}

/** The data attributes, in camelCase. */
export type CardListOptions<Item = unknown> = Optional<
  Omit<CardListSettings, "items" | "refresh"> & {
    items: string | readonly Item[] | Record<string, unknown>;
    refresh: number | string | boolean;
  }
>;

export interface CardList<Item = unknown> extends Controller<CardListOptions<Item>> {
  /** Shows these items now, and drops any request under way. */
  setItems(this: void, items: readonly Item[]): void;
  /** A shallow copy of the items shown. */
  getItems(this: void): Item[];
  /** Reads the source again. Resolves when that has succeeded, failed or been overtaken. */
  reload(this: void): Promise<void>;
}

export interface CardListElement extends HTMLElement {
  setItems(items: readonly unknown[]): void;
  getItems(): unknown[];
}

interface CardListEvents {
  "card-list:rendered": CustomEvent<{ count: number }>;
  /** `status` is there when the server answered with an HTTP error. */
  "card-list:error": CustomEvent<{ message: string; status: number | undefined }>;
}

declare global {
  interface HTMLElementEventMap extends CardListEvents {}
  interface DocumentEventMap extends CardListEvents {}
  interface HTMLElementTagNameMap {
    "card-list": CardListElement;
  }
}
