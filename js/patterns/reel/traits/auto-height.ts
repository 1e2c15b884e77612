import { slotsNear, stopOf } from "../geometry.ts";
import { itemIn, type BuiltInTrait } from "./trait.ts";

/**
 * Makes the reel as tall as its current item or, when more are in view, as the tallest of those.
 */
export const autoHeight: BuiltInTrait = (_, { element, options, state, styles, on }) => {
  let shown: HTMLElement[] = [];
  let frame = 0;

  function fit(): void {
    const { paddingTop, paddingBottom } = getComputedStyle(element);
    const edges =
      element.offsetHeight -
      element.clientHeight +
      Number.parseFloat(paddingTop) +
      Number.parseFloat(paddingBottom);
    const tallest = Math.max(
      options.autoHeight || 0,
      ...shown.map((item) => item.offsetHeight ?? item.clientHeight),
    );
    styles.set(element, { "block-size": shown[0] && `${tallest + edges}px` });
  }

  // The fit waits for the next frame, because an observer may not resize what holds
  // the element that it watches.
  const resizes = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fit);
  });

  on("status", () => {
    const { track, slot, axis } = state;
    const isOn = options.autoHeight !== false && !axis.isVertical && track.view > 0;
    if (!isOn && !shown[0]) return;
    shown = isOn ? slotsNear(track, stopOf(track, slot)).map((near) => itemIn(state, near)) : [];
    resizes.disconnect();
    for (const item of shown) resizes.observe(item);
    fit();
  });

  return () => {
    resizes.disconnect();
    cancelAnimationFrame(frame);
  };
};
