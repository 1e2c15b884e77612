// Dragging with a mouse. Touch needs none of this: the browser scrolls.

import { clamp } from "../../../core/values/numbers.ts";
import { power } from "../curve.ts";
import { advance, limitPosition, restAt, spanOf, stopOf } from "../geometry.ts";
import type { BuiltInTrait } from "./trait.ts";

/** A press on one of these is meant for it, and never drags the reel. */
const keepsItsGestures =
  "input,textarea,select,[contenteditable],[draggable=true],:is(dialog,[popover]):not([data-layout]),audio,video[controls],[data-drag~=off i],[data-drag~=false i],[data-drag~=none i]";

/** The speed at release is measured over this many milliseconds. */
const memory = 100;

/** Presses that a reel has taken, which the reels around it must leave alone. */
const taken = new WeakSet<Event>();

export const drag: BuiltInTrait = (
  reel,
  { element, options, state, attributes, listen, emit, on },
  motion,
) => {
  const isWanted = (): boolean =>
    options.drag !== false && options.drag !== "none" && !options.frozen && state.track.max > 0;

  // A new cursor restyles all that is inside, so a long reel waits until there is a
  // mouse to see it.
  let hasMetMouse = false;
  const showCursor = (): void =>
    attributes.set(element, {
      "data-pw-grab": isWanted() && (hasMetMouse || state.items.length < 100),
    });
  on("apply", showCursor);
  listen(element, "pointerenter", ({ pointerType }) => {
    hasMetMouse ||= pointerType === "mouse";
    if (hasMetMouse) showCursor();
  });

  function mayDrag(press: PointerEvent): boolean {
    const target = press.target as Element;
    const owner = target.closest(keepsItsGestures);
    const isOnScrollbar =
      target.clientWidth > 0 &&
      (press.offsetY > target.clientHeight ||
        press.offsetX > target.clientWidth ||
        press.offsetX < 0);
    return (
      isWanted() &&
      press.pointerType === "mouse" &&
      !press.button &&
      !press.defaultPrevented &&
      !isOnScrollbar &&
      !element.contains(owner)
    );
  }

  /** Moves the reel with the mouse. Past an end, it follows by only a share of the distance. */
  function pull(distance: number): void {
    const within = (position: number): number => limitPosition(state.track, position);
    const give = 1 - options.edgeFriction;
    const goal = motion.goal();
    // Undo the resistance so far, add the new distance, and resist again.
    const unresisted = within(goal) + (give && (goal - within(goal)) / give) + distance;
    const resisted = within(unresisted) + (unresisted - within(unresisted)) * give;
    motion.push(resisted - goal, options.smoothing || 0);
  }

  /** Coasts as far as friction allows. A flick always gets at least to the next item. */
  function release(speed: number, home: number): void {
    const { track } = state;
    const isFlick = options.flick !== false && Math.abs(speed) > options.flick;
    // A deck of large items coasts by half a view at most, so that a flick skips none of them.
    const isDeck = spanOf(track, 0).size > track.view / 2 && options.snap !== "none";
    const coast = isFlick ? speed * 16 * (1 / options.friction - 1) : 0;
    let target = motion.goal() + (isDeck ? clamp(coast, -track.view / 2, track.view / 2) : coast);
    const fallsBack =
      options.snap !== "none" &&
      restAt(track, target) === stopOf(track, home) &&
      (motion.goal() - stopOf(track, home)) * speed > 0;
    if (isFlick && fallsBack) target = stopOf(track, advance(track, home, Math.sign(speed)));
    // A cubic curve starts at three times its mean speed, so the reel leaves the hand
    // as fast as it came.
    void motion.land(target, {
      easing: power(3),
      duration: (distance) => (isFlick ? clamp((3 * distance) / Math.abs(speed), 200, 800) : 300),
    });
  }

  listen(element, "pointerdown", (press) => {
    if (!mayDrag(press)) return;
    const { isVertical, sign } = state.axis;
    const along = (event: PointerEvent): number =>
      (isVertical ? press.clientY - event.clientY : press.clientX - event.clientX) * sign;
    let latest = press;
    /** The events shortly before the latest one, oldest first. */
    let earlier: PointerEvent[] = [];
    let isDragging = false;
    let isHeld = state.isMoving && options.drag !== "step";
    let home = state.slot;
    if (isHeld) motion.hold();

    /**
     * Returns false if the move is across the reel, another reel has taken it, or the
     * page cancels the drag.
     */
    function startDrag(event: PointerEvent, travel: number): boolean {
      const isAlong = Math.abs(along(event)) >= travel * Math.SQRT1_2;
      if (!isAlong || taken.has(press) || !emit("drag-start", true)) return false;
      taken.add(press);
      isDragging = true;
      home = state.slot;
      attributes.set(element, { "data-pw-dragging": true });
      element.setPointerCapture(event.pointerId);
      getSelection()?.removeAllRanges();
      return true;
    }

    function move(event: PointerEvent): void {
      // The button was released where we couldn't hear it.
      if (!event.buttons) return end(event);
      if (!isDragging) {
        const travel = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
        if (travel <= options.dragThreshold) return;
        if (!startDrag(event, travel)) return end(event);
      }
      const distance = (along(event) - along(latest)) * options.dragSpeed;
      earlier = [
        ...earlier.filter(({ timeStamp }) => event.timeStamp - timeStamp < memory),
        latest,
      ];
      latest = event;
      if (options.drag !== "step") {
        isHeld = true;
        pull(distance);
      }
      emit("drag-move");
    }

    /** In pixels a millisecond. It is 0 if the mouse had come to rest by that time. */
    function speedAt(time: number): number {
      if (time - latest.timeStamp > memory) return 0;
      const first = earlier[0] ?? latest;
      const distance = (along(latest) - along(first)) * options.dragSpeed;
      return distance / Math.max(time - first.timeStamp, 8);
    }

    function end(event: PointerEvent): void {
      for (const stop of stops) stop();
      const speed = speedAt(event.timeStamp);
      if (isDragging) {
        attributes.set(element, { "data-pw-dragging": false });
        // The release is followed by a click, which must not open a link that was only dragged.
        const stopSwallowing = listen(window, "click", swallow, { capture: true });
        setTimeout(stopSwallowing);
        emit("drag-end");
      }
      if (isHeld && state.items[0]) release(speed, home);
      else if (isDragging && Math.abs(along(latest)) > options.dragThreshold)
        void (along(latest) > 0 ? reel.next() : reel.prev());
    }

    const stops = [
      listen(window, "pointermove", move),
      listen(window, "pointerup", end),
      listen(window, "pointercancel", end),
      // Without this, the browser would drag a ghost of the link or image.
      listen(element, "dragstart", (event) => event.preventDefault()),
    ];
  });
};

function swallow(click: Event): void {
  click.preventDefault();
  click.stopPropagation();
}
