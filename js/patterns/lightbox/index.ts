import { clamp } from "../../core/values/numbers.ts";
import { bind, type Controller, type Optional, type Scope } from "../../core/binding/pattern.ts";
import { linksOf } from "./pictures.ts";
import { settings, type LightboxSettings } from "./settings.ts";
import { openViewer } from "./viewer.ts";

export type LightboxOptions = Optional<LightboxSettings>;

export interface Lightbox extends Controller<LightboxOptions> {
  open(this: void, index?: number): void;
  close(this: void): void;
}

type Shown = CustomEvent<{ index: number; link: HTMLAnchorElement }>;

declare global {
  interface HTMLElementEventMap {
    "lightbox:open": Shown;
    "lightbox:change": Shown;
    "lightbox:close": CustomEvent<null>;
  }
}

/** With one of these keys, the reader wants the link itself: in a new tab, say. */
const wantsLink = ({ ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean =>
  ctrlKey || metaKey || shiftKey || altKey;

function createLightbox(scope: Scope<LightboxSettings>): Pick<Lightbox, "open" | "close"> {
  const { element, attributes, listen, onDestroy } = scope;
  let finish: (() => void) | undefined;
  const close = (): void => finish?.();

  function open(index = 0): void {
    const links = linksOf(element);
    close();
    const opener = links[clamp(Math.round(index) || 0, 0, links.length - 1)];
    if (opener) finish = openViewer(scope, links, opener);
  }

  attributes.offer(element, { "data-lightbox": true });
  listen(element, "click", (click) => {
    const link = (click.target as Element).closest("a");
    const index = link ? linksOf(element).indexOf(link) : -1;
    if (index < 0 || click.defaultPrevented || wantsLink(click)) return;
    click.preventDefault();
    open(index);
  });
  onDestroy(close);
  return { open, close };
}

/**
 * Opens an element's links to pictures in a modal deck, or returns the controller
 * that it already has.
 */
export function lightbox(element: HTMLElement, options?: LightboxOptions): Lightbox {
  return bind("lightbox", settings, createLightbox, element, options);
}
