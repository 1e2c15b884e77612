import { withGetters } from "../../core/binding/getters.ts";
import { controllerOf } from "../../core/binding/key.ts";
import type { Controller, Scope } from "../../core/binding/pattern.ts";
import { createEngine } from "./engine.ts";
import { indexOfSlot, limitSlot, slotAt, stopOf } from "./geometry.ts";
import { createLayout } from "./layout.ts";
import { createMotion } from "./motion.ts";
import { followNativeScroll } from "./native-scroll.ts";
import { createNavigation } from "./navigation.ts";
import { clearSnapshot } from "./snapshot.ts";
import { controls } from "./traits/controls.ts";
import { keys } from "./traits/keys.ts";
import { reveal } from "./traits/reveal.ts";
import { semantics } from "./traits/semantics.ts";
import type { BuiltInTrait, Feature } from "./traits/trait.ts";
import type { Reel, ReelOptions, ReelSettings, Trait } from "./types.ts";

type Members = Omit<Reel, keyof Controller<ReelOptions>>;

export function createReel(
  scope: Scope<ReelSettings>,
  features: Feature[],
): { reel: Members; install: (feature: Feature) => void } {
  const { element, options, attributes, onUpdate, onDestroy } = scope;
  const tokens = element.dataset.layout ?? "";
  if (!/\b(reel|horizontal)\b/i.test(tokens))
    attributes.set(element, { "data-layout": `reel ${tokens}`.trim() });

  clearSnapshot(element);
  const engine = createEngine(scope);
  const { state, detail, emit, run } = engine;
  const motion = createMotion(engine);
  const layout = createLayout(engine, motion);
  const controller = controllerOf(element, "reel") as Reel;
  let isDestroyed = false;

  /**
   * The state, brought up to date first, so that a script can change the DOM and read
   * the result at once.
   */
  function current(): typeof state {
    if (!state.isMoving) layout.sync();
    return state;
  }

  function use(trait: Trait): () => void {
    let cleanUp = trait(controller);
    const remove = (): void => {
      if (typeof cleanUp === "function") cleanUp();
      cleanUp = undefined;
    };
    onDestroy(remove);
    return remove;
  }

  function setPlaying(isPlaying: boolean): void {
    state.isPlaying = isPlaying;
    run("status");
  }

  const values = {
    index: () => indexOfSlot(current().track, state.slot),
    item: () => current().items[indexOfSlot(state.track, state.slot)],
    items: () => [...current().items],
    position: () => detail().position,
    progress: () => detail().progress,
    direction: () => state.direction,
    atStart: () => engine.isAtEdge(-1),
    atEnd: () => engine.isAtEdge(1),
    moving: () => state.isMoving,
    playing: () => state.isPlaying,
  };

  const members: Omit<Members, keyof typeof values> = {
    ...createNavigation(engine, motion, layout),
    element,
    options,
    indexOf: (node) => current().items.findIndex((item) => item.contains(node)),
    indexAt: (position) => indexOfSlot(current().track, slotAt(state.track, position)),
    positionOf: (index) => stopOf(current().track, limitSlot(state.track, index)),
    refresh: layout.refresh,
    play(interval) {
      if (interval || !(options.autoplay || options.marquee))
        controller.update({ autoplay: interval || true });
      setPlaying(true);
    },
    pause: () => setPlaying(false),
    use,
  };
  const reel: Members = withGetters(members, values);

  const useBuiltIn = (trait: BuiltInTrait): unknown =>
    use(() => trait(reel as Reel, engine, motion));

  function install({ trait }: Feature): void {
    if (trait) useBuiltIn(trait);
  }

  followNativeScroll(engine, motion, layout);
  [semantics, controls, keys, reveal].forEach(useBuiltIn);
  features.forEach(install);
  layout.refresh();

  onUpdate(() => {
    layout.refresh();
    emit("update");
  });
  onDestroy(() => {
    isDestroyed = true;
    emit("destroy");
  });
  // The event waits, so that whoever called reel() has time to add a listener.
  queueMicrotask(() => {
    if (!isDestroyed) emit("ready");
  });
  return { reel, install };
}
