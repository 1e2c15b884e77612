import type { Settings } from "../../../core/binding/settings.ts";
import type { Engine, State } from "../engine.ts";
import { indexOfSlot } from "../geometry.ts";
import type { Motion } from "../motion.ts";
import type { Reel, ReelSettings, Trait } from "../types.ts";

/**
 * One of our own traits, which also gets the engine and the motion. It reads its options each time
 * that it needs them, so an update needs no restart.
 */
export type BuiltInTrait = (reel: Reel, engine: Engine, motion: Motion) => ReturnType<Trait>;

/**
 * A trait and its settings, which can be added to a reel at any time. Until then, those options are
 * undefined, and so off.
 */
export interface Feature {
  /** A reel installs each name once, even if two copies of the script offer it. */
  name: string;
  trait?: BuiltInTrait;
  settings?: Partial<Settings<ReelSettings>>;
}

/** The item in a slot from `slotsNear()`, which gives only slots that have one. */
export const itemIn = ({ items, track }: State, slot: number): HTMLElement =>
  items[indexOfSlot(track, slot)]!;

export const isTimeline = (element: HTMLElement): boolean =>
  /horizontal/i.test(element.dataset.layout ?? "");

export const plays = ({ options }: Engine): boolean => Boolean(options.autoplay || options.marquee);

export const describeItem = (
  { options, state }: Engine,
  index: number,
  label = options.labelItem,
): string => label.replace("{index}", `${index + 1}`).replace("{count}", `${state.items.length}`);
