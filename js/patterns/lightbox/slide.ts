import { part } from "../../core/dom/elements.ts";
import { altOf, captionOf } from "./pictures.ts";

/** A zoomed picture has its natural size, but grows by at least this factor. */
const leastZoom = 2;

export interface Slide {
  figure: HTMLElement;
  /** Fetches the picture, if it hasn't yet. */
  load(this: void): void;
  /** Zooms in on a point of the window, or out. Returns whether it is now zoomed. */
  toggleZoom(this: void, point?: { x: number; y: number }): boolean;
  unzoom(this: void): void;
}

export function createSlide(link: HTMLAnchorElement, failure: string): Slide {
  const figure = part("figure", "picture");
  const frame = figure.appendChild(document.createElement("div"));
  let picture: HTMLImageElement | undefined;

  function load(): void {
    if (picture) return;
    picture = Object.assign(new Image(), {
      alt: altOf(link),
      draggable: false,
      referrerPolicy: link.referrerPolicy,
    });
    picture.addEventListener("load", () => frame.removeAttribute("aria-busy"));
    picture.addEventListener("error", () => {
      frame.removeAttribute("aria-busy");
      frame.replaceChildren(
        Object.assign(part("p", "message", { role: "alert" }), { textContent: failure }),
      );
    });
    frame.setAttribute("aria-busy", "true");
    frame.append(picture);
    figure.append(
      Object.assign(document.createElement("figcaption"), { textContent: captionOf(link) }),
    );
    picture.src = link.href;
  }

  function unzoom(): void {
    picture?.style.removeProperty("width");
    frame.removeAttribute("tabindex");
  }

  function toggleZoom(point?: { x: number; y: number }): boolean {
    if (!picture?.isConnected || !picture.complete || picture.style.width) {
      unzoom();
      return false;
    }
    const before = picture.getBoundingClientRect();
    const { x, y } = point ?? {
      x: before.left + before.width / 2,
      y: before.top + before.height / 2,
    };
    picture.style.width = `${Math.max(picture.naturalWidth, before.width * leastZoom)}px`;
    frame.tabIndex = 0;
    // What was under the pointer stays there.
    const after = picture.getBoundingClientRect();
    frame.scrollBy(
      after.left + ((x - before.left) / before.width) * after.width - x,
      after.top + ((y - before.top) / before.height) * after.height - y,
    );
    return true;
  }

  return { figure, load, toggleZoom, unzoom };
}
