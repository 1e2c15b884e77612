import { attributeEdits, type Edits } from "../../core/dom/edits.ts";
import { clamp, wrap } from "../../core/values/numbers.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { styleEdits } from "../../core/dom/styles.ts";
import { cssEase } from "./curve.ts";
import {
  indexOfSlot,
  layOut,
  limitPosition,
  slack,
  slotAt,
  stopOf,
  type Track,
} from "./geometry.ts";
import { readAxis, type Axis } from "./measure.ts";
import type { ReelDetail, ReelEventName, ReelSettings } from "./types.ts";

export interface State {
  items: HTMLElement[];
  track: Track;
  axis: Axis;
  /** The current item. During a scripted move, it is the one that the reel is going to. */
  slot: number;
  /**
   * In pixels from the start. In an endless reel it keeps counting from lap to lap. In any other, a
   * pull can take it past the ends.
   */
  position: number;
  /** The scroll offset of position 0. */
  origin: number;
  /** Spare scroll room before the items of an endless reel. */
  runway: number;
  direction: number;
  isMoving: boolean;
  isPlaying: boolean;
  /**
   * Whether a rail of empty stops does the snapping, because a loop or an effect
   * moves the items. See traits/rail.ts.
   */
  hasRail: boolean;
}

/**
 * The steps in which built-in traits take part, besides the public events:
 * - clear: take your marks off the items, which are about to be measured
 * - apply: the items and the track are new
 * - draw: the position changed
 * - park: the reel is about to snap again
 * - status: something that controls show has changed
 * - steer: the reader pressed a button or a key
 */
type Step = ReelEventName | "clear" | "apply" | "draw" | "park" | "status" | "steer";

/** The state of one reel, and the means to tell of its changes. */
export interface Engine extends Scope<ReelSettings> {
  state: State;
  styles: Edits;
  /** Reads an easing. The easing feature replaces `parse` with one that knows more names. */
  curves: { parse: typeof cssEase };
  /** What features add to the bar, between its dots and its forward arrow. */
  extraControls: Set<HTMLElement>;
  /**
   * Gives a trait its own record of changes to attributes, which are called its marks. If a morph
   * takes one back, the reel is laid out again.
   */
  createMarks(this: void): Edits;
  hasLostMarks(this: void, element: HTMLElement): boolean;
  on(this: void, step: Step, listener: () => void): () => void;
  run(this: void, step: Step): void;
  /** Tells the traits, and then the page. Returns false if the event was cancelled. */
  emit(
    this: void,
    name: ReelEventName,
    cancelable?: boolean,
    changes?: Partial<ReelDetail>,
  ): boolean;
  detail(this: void): ReelDetail;
  isAtEdge(this: void, direction: number): boolean;
  /** Makes a slot the current one, and announces the change. */
  select(this: void, slot: number): void;
  /**
   * The slot nearest to a position. If the current slot rests in the same place as
   * that one, it stays current.
   */
  nearest(this: void, position: number): number;
}

export function createEngine(scope: Scope<ReelSettings>): Engine {
  const state: State = {
    items: [],
    track: layOut({ spans: [], view: 0, before: 0, after: 0, gap: 0, max: 0 }, "start"),
    axis: readAxis(getComputedStyle(scope.element)),
    slot: scope.options.start,
    position: 0,
    origin: 0,
    runway: 0,
    direction: 0,
    isMoving: false,
    isPlaying: false,
    hasRail: false,
  };
  const styles = styleEdits();
  const allMarks = [scope.attributes, styles];
  const listeners: Partial<Record<Step, Set<() => void>>> = {};
  let announced: Partial<ReelDetail> = {};
  let previous = state.slot;

  const run = (step: Step): void => listeners[step]?.forEach((listener) => listener());

  function detail(): ReelDetail {
    const { track, direction } = state;
    const index = indexOfSlot(track, state.slot);
    const first = track.cycle && stopOf(track, 0);
    // Rounding may leave a loop just short of a new lap, which should count as the
    // start of that lap.
    const along = track.cycle
      ? Math.max(wrap(state.position - first + slack, track.cycle) - slack, 0)
      : limitPosition(track, state.position);
    const progress = clamp(along / (track.cycle || track.max) || 0, 0, 1);
    return {
      index,
      previous,
      item: state.items[index],
      direction,
      position: first + along,
      progress,
    };
  }

  function emit(name: ReelEventName, cancelable?: boolean, changes?: Partial<ReelDetail>): boolean {
    run(name);
    return scope.send(name, Object.assign(detail(), changes), cancelable);
  }

  function select(slot: number): void {
    state.slot = slot;
    const { index, item } = announced;
    announced = detail();
    if (item && item !== announced.item) scope.attributes.set(item, { "data-current": false });
    if (announced.item) scope.attributes.set(announced.item, { "data-current": true });
    if (index === announced.index && item === announced.item) return;
    run("status");
    // The first selection is not a change.
    if (index === undefined) return;
    previous = index;
    emit("change");
  }

  function createMarks(): Edits {
    const marks = attributeEdits();
    allMarks.push(marks);
    return marks;
  }

  scope.onDestroy(() => {
    const { track, axis, slot, hasRail } = state;
    const place =
      scope.options.snap === "none" ? detail().position : stopOf(track, indexOfSlot(track, slot));
    for (const marks of allMarks) marks.undo();
    // Without its runway, the same scroll offset would show another item.
    if (hasRail) scope.element.scrollTo({ [axis.side]: place * axis.sign, behavior: "instant" });
  });

  return {
    ...scope,
    state,
    styles,
    curves: { parse: cssEase },
    extraControls: new Set(),
    createMarks,
    hasLostMarks: (element) => allMarks.some(({ isLost }) => isLost(element)),
    run,
    emit,
    detail,
    select,
    on(step, listener) {
      const all = listeners[step] ?? new Set();
      listeners[step] = all.add(listener);
      return () => all.delete(listener);
    },
    isAtEdge: (direction) =>
      !state.track.cycle &&
      (direction < 0 ? state.position < slack : state.position > state.track.max - slack),
    nearest(position) {
      const slot = slotAt(state.track, position);
      return stopOf(state.track, slot) === stopOf(state.track, state.slot) ? state.slot : slot;
    },
  };
}
