import type { Engine } from "../engine.ts";
import { createBar } from "./bar.ts";
import type { BuiltInTrait } from "./trait.ts";

/** Keeps a bar of buttons beside the reel. A morph removes it or reuses it, and then another is made. */
export const controls: BuiltInTrait = (reel, engine) => {
  const stops: (() => void)[] = [];
  const keep = (stop: () => void): (() => void) => stops[stops.push(stop) - 1]!;
  const stopAll = (): void => stops.splice(0).forEach((stop) => stop());
  /** Picks out the button that has the focus, or had it a moment ago. */
  let focused = "";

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
    own.listen(bar, "focusout", () =>
      setTimeout(() => bar.matches(":focus-within") || (focused = "")),
    );
    return bar;
  }

  start();
  return stopAll;
};
