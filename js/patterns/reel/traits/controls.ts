import type { Engine } from "../engine.ts";
import { createBar } from "./bar.ts";
import type { BuiltInTrait } from "./trait.ts";

/**
 * Keeps a bar of buttons beside the reel. A morph removes it or reuses it, and then
 * another is made.
 */
export const controls: BuiltInTrait = (reel, engine) => {
  const stops: (() => void)[] = [];
  function keep(stop: () => void): () => void {
    stops.push(stop);
    return stop;
  }
  const stopAll = (): void => stops.splice(0).forEach((stop) => stop());
  /** A selector for the button that has the focus, or had it a moment ago. */
  let focused = "";

  /**
   * An engine for the bar alone, whose listeners can be removed and added again
   * without restarting the reel.
   */
  const own: Engine = {
    ...engine,
    on: (step, listener) => keep(engine.on(step, listener)),
    listen: (...given) => keep(engine.listen(...given)),
    onDestroy: keep,
    restart() {
      stopAll();
      const bar = start();
      reel.refresh();
      if (focused && document.activeElement === document.body)
        bar.querySelector<HTMLElement>(focused)?.focus({ preventScroll: true });
    },
  };

  function start(): HTMLElement {
    const bar = createBar(reel, own);
    own.listen(bar, "focusin", ({ target }) => {
      const { dataset, value } = target as HTMLButtonElement;
      focused = value ? `[value="${value}"]` : `[data-part=${dataset.part}]`;
    });
    own.listen(bar, "focusout", () => {
      // The wait leaves time for a restart to see which button had the focus.
      setTimeout(() => {
        if (!bar.matches(":focus-within")) focused = "";
      });
    });
    return bar;
  }

  start();
  return stopAll;
};
