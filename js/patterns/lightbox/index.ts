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

function createLightbox(scope: Scope<LightboxSettings>): Pick<Lightbox, "open" | "close"> {
  const { element, attributes, listen, onDestroy } = scope;
  let finish: (() => void) | undefined;
  const close = (): void => finish?.();

  function open(index = 0): void {
    const links = linksOf(element);
    close();
    if (links[0])
      finish = openViewer(scope, links, clamp(Math.round(index) || 0, 0, links.length - 1));
  }

  attributes.offer(element, { "data-lightbox": true });
  listen(element, "click", (click) => {
    const index = linksOf(element).indexOf((click.target as Element).closest("a")!);
    // With one of these keys, the reader wants the link itself.
    if (
      index < 0 ||
      click.defaultPrevented ||
      click.ctrlKey ||
      click.metaKey ||
      click.shiftKey ||
      click.altKey
    )
      return;
    click.preventDefault();
    open(index);
  });
  onDestroy(close);
  return { open, close };
}

/** Opens an element's links to pictures in a modal deck, or returns the controller that it already has. */
export function lightbox(element: HTMLElement, options?: LightboxOptions): Lightbox {
  return bind("lightbox", settings, createLightbox, element, options);
}
