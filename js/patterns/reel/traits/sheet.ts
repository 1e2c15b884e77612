// The sheet that turns, for page and fold. It is the reel's ::before, pinned over the items.

import type { Engine } from "../engine.ts";

/** The picture that fills an item, if the item shows nothing else. */
function pictureOf(item: HTMLElement | undefined): HTMLImageElement | undefined {
  if (!item || item.textContent.trim()) return undefined;
  const picture = item instanceof HTMLImageElement ? item : item.querySelector("img");
  const fillsItem =
    picture?.currentSrc &&
    picture.offsetWidth === item.offsetWidth &&
    picture.offsetHeight === item.offsetHeight;
  return fillsItem ? picture : undefined;
}

/** The styles that place the sheet over the view, where it takes no room in the row. */
export function placeSheet({ state: { axis, track } }: Engine): Record<string, string> {
  const back = `${-track.view - track.gap}px`;
  const margins = {
    left: `0 0 0 ${back}`,
    right: `0 ${back} 0 0`,
    top: `${back} 0 0`,
    bottom: `0 0 ${back}`,
  };
  return { "--_sheet-margin": margins[axis.sign > 0 ? axis.farSide : axis.side] };
}

/**
 * What the sheet shows, this far through a turn from one item to the next. A flap can
 * only be made of two pictures.
 */
export function turnSheet(
  look: string,
  turned: number,
  pair: (HTMLElement | undefined)[],
): { kind: string | false; face?: string } {
  if (!turned || look === "page") return { kind: turned > 0 && "paper" };
  const [front, back] = pair.map(pictureOf);
  if (!front || !back) return { kind: false };
  const shown = turned > 0.5 ? back : front;
  return { kind: "flap", face: `url(${JSON.stringify(shown.currentSrc)})` };
}
