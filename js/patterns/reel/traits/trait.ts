import type { Settings } from "../../../core/binding/settings.ts";
import type { Engine } from "../engine.ts";
import type { Motion } from "../motion.ts";
import type { Reel, ReelSettings, Trait } from "../types.ts";

/** A trait that may also reach inside. It reads its option as it goes, so an update needs no restart. */
export type BuiltInTrait = (reel: Reel, engine: Engine, motion: Motion) => ReturnType<Trait>;

/** What can be added to a reel at any time. Until its settings are there, they count as off. */
export interface Feature {
  /** Tells it from its twin in another copy of the script. */
  name: string;
  trait?: BuiltInTrait;
  settings?: Partial<Settings<ReelSettings>>;
}

export const isTimeline = (element: HTMLElement): boolean =>
  /horizontal/i.test(element.dataset.layout ?? "");

export const plays = ({ options }: Engine): boolean => Boolean(options.autoplay || options.marquee);

export const describeItem = (
  { options, state }: Engine,
  index: number,
  label = options.labelItem,
): string => label.replace("{index}", `${index + 1}`).replace("{count}", `${state.items.length}`);
